import {
  HOOKS,
  codexDir,
  install,
  isPlainJson,
  serverIn,
  uninstall
} from "./chunk-SCV3ZFGW.js";
import "./chunk-GH4RISMU.js";
import "./chunk-DSYLZLTP.js";
import "./chunk-CORU2NU4.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-2BMTSZ6U.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  HOOKS,
  codexDir,
  install,
  isPlainJson,
  serverIn,
  uninstall
};
