import {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
} from "./chunk-DNZCFFUC.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  cliPath,
  missingDependenciesAdvice,
  packageRoot,
  version
};
