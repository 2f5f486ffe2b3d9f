import {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
} from "./chunk-2NQOWWPH.js";
import "./chunk-3VROVTN2.js";
import "./chunk-CSYCUSH4.js";
export {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
};
