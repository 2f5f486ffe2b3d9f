import {
  parseJsonc
} from "./chunk-2BMTSZ6U.js";
import "./chunk-CSYCUSH4.js";
export {
  parseJsonc
};
