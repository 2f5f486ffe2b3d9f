import {
  kindName,
  loadKinds
} from "./chunk-A62BIA6S.js";
import "./chunk-U2SV23AW.js";
import "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import "./chunk-DQMDWZYP.js";
import "./chunk-IBIAHFSI.js";
import "./chunk-UE5HEHFY.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  kindName,
  loadKinds
};
