import {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  nonEmpty,
  printable,
  readText,
  shellQuote
} from "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";
export {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  nonEmpty,
  printable,
  readText,
  shellQuote
};
