import {
  answerHook,
  answerPayload
} from "./chunk-U5WRSHE3.js";
import "./chunk-V422AVEE.js";
import "./chunk-BGWMT3VK.js";
import "./chunk-WG5FR7OO.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  answerHook,
  answerPayload
};
