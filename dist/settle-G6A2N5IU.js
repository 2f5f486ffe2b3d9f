import {
  pruneSettled,
  waive
} from "./chunk-AUPNRSG2.js";
import "./chunk-3DUZICF6.js";
import "./chunk-IF44U4UO.js";
import "./chunk-OBCSD7FH.js";
import "./chunk-LFX3QU3H.js";
import "./chunk-OYYZTJVN.js";
import "./chunk-3J6IMVWL.js";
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
  pruneSettled,
  waive
};
