import {
  kindName,
  loadKinds
} from "./chunk-Y5DN5FUI.js";
import "./chunk-2NQOWWPH.js";
import "./chunk-JNVIYHLT.js";
import "./chunk-54XF2UOG.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  kindName,
  loadKinds
};
