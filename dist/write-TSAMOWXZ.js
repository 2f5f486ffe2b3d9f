import {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
} from "./chunk-AAFHNEFH.js";
import "./chunk-RDRAGCN5.js";
import "./chunk-DDYLTUXZ.js";
import "./chunk-U2SV23AW.js";
import "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import "./chunk-7OCBZ2FN.js";
import "./chunk-CEAFKNOX.js";
import "./chunk-AFG73YEU.js";
import "./chunk-C3BFNAU5.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-DQMDWZYP.js";
import "./chunk-IBIAHFSI.js";
import "./chunk-UE5HEHFY.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  beforeWrite,
  enact,
  judgeWrites,
  verdictOn
};
