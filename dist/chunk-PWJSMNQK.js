// src/gate/verdict.ts
var MAX_MESSAGE = 599;
var PASS = { outcome: "pass" };
function noteOf(message) {
  return message ? { outcome: "note", message } : PASS;
}

export {
  MAX_MESSAGE,
  PASS,
  noteOf
};
