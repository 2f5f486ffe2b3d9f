// src/gate/verdict.ts
var PASS = { outcome: "pass" };
function noteOf(message) {
  return message ? { outcome: "note", message } : PASS;
}

export {
  PASS,
  noteOf
};
