import {
  answerHook,
  answerPayload
} from "./chunk-XX4RVDJT.js";
import "./chunk-4PGVCWEL.js";
import "./chunk-2CVIRYZC.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  answerHook,
  answerPayload
};
