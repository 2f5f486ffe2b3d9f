import {
  HOOKS,
  codexDir,
  install,
  isPlainJson,
  serverIn,
  uninstall
} from "./chunk-6QTCX2C3.js";
import "./chunk-DXZOKEXS.js";
import "./chunk-N5J64X3B.js";
import "./chunk-6T5FIZ77.js";
import "./chunk-YGKOCSFQ.js";
import "./chunk-2BMTSZ6U.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";
export {
  HOOKS,
  codexDir,
  install,
  isPlainJson,
  serverIn,
  uninstall
};
