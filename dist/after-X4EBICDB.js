import {
  afterCall
} from "./chunk-D5WRAD33.js";
import "./chunk-RDRAGCN5.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  afterCall
};
