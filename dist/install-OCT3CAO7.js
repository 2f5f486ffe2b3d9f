import {
  REGISTER_SERVER,
  install,
  uninstall
} from "./chunk-6XUL4CRO.js";
import "./chunk-GH4RISMU.js";
import "./chunk-DSYLZLTP.js";
import "./chunk-CORU2NU4.js";
import "./chunk-BGWMT3VK.js";
import "./chunk-SHDNGNHK.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-2BMTSZ6U.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  REGISTER_SERVER,
  install,
  uninstall
};
