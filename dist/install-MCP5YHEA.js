import {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
} from "./chunk-YGKOCSFQ.js";
import "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";
export {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
};
