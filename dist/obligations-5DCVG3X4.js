import {
  nextStep,
  obligationJson,
  obligationLine,
  verifiedAsText
} from "./chunk-NVFBRQHR.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  nextStep,
  obligationJson,
  obligationLine,
  verifiedAsText
};
