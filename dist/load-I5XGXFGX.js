import {
  kindName,
  loadKinds
} from "./chunk-VG533CDX.js";
import "./chunk-MIOTT2FV.js";
import "./chunk-HMFBHNFT.js";
import "./chunk-WFLET6TY.js";
import "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";
export {
  kindName,
  loadKinds
};
