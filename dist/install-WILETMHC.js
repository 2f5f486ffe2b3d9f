import {
  configFiles,
  install,
  ourPlugins,
  uninstall,
  userDir
} from "./chunk-WUE5OFRG.js";
import "./chunk-DSYLZLTP.js";
import "./chunk-CORU2NU4.js";
import "./chunk-OIIUG26D.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-2BMTSZ6U.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  configFiles,
  install,
  ourPlugins,
  uninstall,
  userDir
};
