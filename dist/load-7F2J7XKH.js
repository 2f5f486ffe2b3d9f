import {
  kindName,
  loadKinds
} from "./chunk-GLUWFMAF.js";
import "./chunk-2NQOWWPH.js";
import "./chunk-7FFETQLC.js";
import "./chunk-54XF2UOG.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  kindName,
  loadKinds
};
