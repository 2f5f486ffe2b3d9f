import {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
} from "./chunk-SXBJUXGE.js";
import "./chunk-NQWYOXLB.js";
import "./chunk-IMZLLOCS.js";
import "./chunk-CVEGZWFD.js";
import "./chunk-JTD6DBHQ.js";
import "./chunk-3RN7SIIN.js";
import "./chunk-FRTJRD5A.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-ZBP2P3ES.js";
import "./chunk-W2W6BP6J.js";
import "./chunk-CBDW5CBV.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";
export {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
};
