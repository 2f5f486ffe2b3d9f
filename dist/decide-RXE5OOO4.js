import {
  decide
} from "./chunk-K5T4AE3D.js";
import "./chunk-A6J2UQX6.js";
import "./chunk-UKMIV4FV.js";
import "./chunk-C6NFILK5.js";
import "./chunk-HMFBHNFT.js";
import "./chunk-WFLET6TY.js";
import "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";
export {
  decide
};
