import {
  patchWrites
} from "./chunk-4N6RGK2P.js";
import "./chunk-CE5KU3PK.js";
export {
  patchWrites
};
