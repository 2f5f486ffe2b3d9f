import {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  printable,
  readText,
  shellQuote
} from "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  clip,
  decodeText,
  encodingOf,
  isRecord,
  listSome,
  printable,
  readText,
  shellQuote
};
