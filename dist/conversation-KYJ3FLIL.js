import {
  notesOf,
  takeNote
} from "./chunk-IS55B6O2.js";
import "./chunk-6CAK56L7.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  notesOf,
  takeNote
};
