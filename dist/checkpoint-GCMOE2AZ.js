import {
  FOLLOWED,
  keepingCheckpoint,
  recentObligations
} from "./chunk-OBCSD7FH.js";
import "./chunk-LFX3QU3H.js";
import "./chunk-YZCQ4I7R.js";
import "./chunk-AFG73YEU.js";
import "./chunk-6CAK56L7.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-MJKDUMWV.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  FOLLOWED,
  keepingCheckpoint,
  recentObligations
};
