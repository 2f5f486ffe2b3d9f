import {
  plugin_default
} from "./chunk-GWJLRAFJ.js";
import "./chunk-P5SHD3IJ.js";
import "./chunk-NYNAVSYB.js";
import "./chunk-4N6RGK2P.js";
import "./chunk-MCH35CN7.js";
import "./chunk-SXBJUXGE.js";
import "./chunk-NQWYOXLB.js";
import "./chunk-ZIHEQJBD.js";
import "./chunk-CE5KU3PK.js";
import "./chunk-IMZLLOCS.js";
import "./chunk-CVEGZWFD.js";
import "./chunk-JTD6DBHQ.js";
import "./chunk-3RN7SIIN.js";
import "./chunk-FRTJRD5A.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-ZBP2P3ES.js";
import "./chunk-W2W6BP6J.js";
import "./chunk-CBDW5CBV.js";
import "./chunk-YGKOCSFQ.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";
export {
  plugin_default as default
};
