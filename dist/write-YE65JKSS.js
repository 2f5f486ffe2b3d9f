import {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
} from "./chunk-C4JENZFG.js";
import "./chunk-IV4SOFSS.js";
import "./chunk-PQCXOF2L.js";
import "./chunk-4PGVCWEL.js";
import "./chunk-IHP4WRCJ.js";
import "./chunk-FTTBBS72.js";
import "./chunk-JW4N4PYB.js";
import "./chunk-WMRQ5NRG.js";
import "./chunk-7FFETQLC.js";
import "./chunk-54XF2UOG.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
};
