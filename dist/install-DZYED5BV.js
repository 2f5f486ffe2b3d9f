import {
  configFiles,
  install,
  ourPlugins,
  uninstall,
  userDir
} from "./chunk-6Q3A3EZL.js";
import "./chunk-N5J64X3B.js";
import "./chunk-6T5FIZ77.js";
import "./chunk-P5SHD3IJ.js";
import "./chunk-YGKOCSFQ.js";
import "./chunk-2BMTSZ6U.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";
export {
  configFiles,
  install,
  ourPlugins,
  uninstall,
  userDir
};
