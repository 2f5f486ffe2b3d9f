import {
  mergeBase,
  namesIn,
  readBranch
} from "./chunk-LZDFTV4I.js";
import "./chunk-AY4K4QLS.js";
import "./chunk-3DUZICF6.js";
import "./chunk-LFX3QU3H.js";
import "./chunk-OYYZTJVN.js";
import "./chunk-YZCQ4I7R.js";
import "./chunk-CEAFKNOX.js";
import "./chunk-AFG73YEU.js";
import "./chunk-IBIAHFSI.js";
import "./chunk-6CAK56L7.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-MJKDUMWV.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  mergeBase,
  namesIn,
  readBranch
};
