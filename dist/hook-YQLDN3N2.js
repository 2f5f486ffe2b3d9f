import {
  answerHook,
  answerPayload
} from "./chunk-FNOVRNFH.js";
import "./chunk-V47XEUVC.js";
import "./chunk-2CVIRYZC.js";
import "./chunk-MCH35CN7.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";
export {
  answerHook,
  answerPayload
};
