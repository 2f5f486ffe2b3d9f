import {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
} from "./chunk-MIOTT2FV.js";
import "./chunk-2MZXBSGJ.js";
import "./chunk-CSYCUSH4.js";
export {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
};
