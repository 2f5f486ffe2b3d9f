import {
  reminderFor
} from "./chunk-LUPCZLYN.js";
import "./chunk-UE5HEHFY.js";
import "./chunk-IS55B6O2.js";
import "./chunk-6CAK56L7.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-MJKDUMWV.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  reminderFor
};
