import {
  RULES,
  parseFailOn
} from "./chunk-6U7TBE5R.js";
import "./chunk-CSYCUSH4.js";
export {
  RULES,
  parseFailOn
};
