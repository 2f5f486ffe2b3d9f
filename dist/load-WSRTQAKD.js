import {
  kindName,
  loadKinds
} from "./chunk-37335XWL.js";
import "./chunk-ZBP2P3ES.js";
import "./chunk-W2W6BP6J.js";
import "./chunk-CBDW5CBV.js";
import "./chunk-YGKOCSFQ.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";
export {
  kindName,
  loadKinds
};
