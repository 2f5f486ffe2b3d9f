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
  shellQuote
} from "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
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
  shellQuote
};
