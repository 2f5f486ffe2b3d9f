// src/obligations/obligation.ts
var STATES = ["open", "failing", "weak", "written", "proven", "waived", "withdrawn"];
var keyOf = ({ token, file }) => `${token} ${file}`;
var lastStep = ({ steps }) => steps.at(-1) ?? steps[0];
var isOwed = ({ state }) => STATES.indexOf(state) < STATES.indexOf("proven");
function loggedState({ waived, undone, proof, paid }) {
  if (waived !== void 0) return "waived";
  return undone ? "withdrawn" : proof?.state ?? (paid ? "written" : "open");
}

export {
  STATES,
  keyOf,
  lastStep,
  isOwed,
  loggedState
};
