import {
  STATES,
  isOwed,
  keyOf,
  lastStep,
  loggedState
} from "./chunk-MJKDUMWV.js";
export {
  STATES,
  isOwed,
  keyOf,
  lastStep,
  loggedState
};
