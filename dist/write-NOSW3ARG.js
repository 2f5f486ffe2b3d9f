import {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
} from "./chunk-L2Z7XAY3.js";
import "./chunk-INAKERQT.js";
import "./chunk-4PGVCWEL.js";
import "./chunk-KYQTFZCN.js";
import "./chunk-K5T4AE3D.js";
import "./chunk-A6J2UQX6.js";
import "./chunk-UKMIV4FV.js";
import "./chunk-C6NFILK5.js";
import "./chunk-HMFBHNFT.js";
import "./chunk-WFLET6TY.js";
import "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";
export {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
};
