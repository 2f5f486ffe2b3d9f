import {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  nonEmpty,
  objectAt,
  printable,
  readText,
  shellQuote,
  terminalSafeJson
} from "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  nonEmpty,
  objectAt,
  printable,
  readText,
  shellQuote,
  terminalSafeJson
};
