import {
  judge
} from "./chunk-OYYZTJVN.js";
import "./chunk-YZCQ4I7R.js";
import "./chunk-CEAFKNOX.js";
import "./chunk-MJKDUMWV.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  judge
};
