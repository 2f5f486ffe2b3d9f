import {
  answerHook,
  answerPayload
} from "./chunk-MCUITXRI.js";
import "./chunk-REBAZNFK.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  answerHook,
  answerPayload
};
