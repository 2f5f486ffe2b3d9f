import {
  answerHook,
  answerPayload
} from "./chunk-7T2WD5Y5.js";
import "./chunk-4PGVCWEL.js";
import "./chunk-2CVIRYZC.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  answerHook,
  answerPayload
};
