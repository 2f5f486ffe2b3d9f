import {
  decide
} from "./chunk-IHP4WRCJ.js";
import "./chunk-FTTBBS72.js";
import "./chunk-JW4N4PYB.js";
import "./chunk-WMRQ5NRG.js";
import "./chunk-7FFETQLC.js";
import "./chunk-54XF2UOG.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  decide
};
