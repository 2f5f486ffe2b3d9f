import {
  checkEdit
} from "./chunk-W53RB75I.js";
import "./chunk-OLWFRAF3.js";
export {
  checkEdit
};
