import {
  projectProblems
} from "./chunk-X7P2D4RO.js";
import "./chunk-Y5DN5FUI.js";
import "./chunk-2NQOWWPH.js";
import "./chunk-JNVIYHLT.js";
import "./chunk-54XF2UOG.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  projectProblems
};
