import {
  answerHook,
  answerPayload
} from "./chunk-5PIJPCJZ.js";
import "./chunk-2CVIRYZC.js";
import "./chunk-4PGVCWEL.js";
import "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";
export {
  answerHook,
  answerPayload
};
