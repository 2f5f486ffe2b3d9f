import {
  plugin_default
} from "./chunk-YYHVXISZ.js";
import "./chunk-OIIUG26D.js";
import "./chunk-4N6RGK2P.js";
import "./chunk-WG5FR7OO.js";
import "./chunk-LUPCZLYN.js";
import "./chunk-NYNAVSYB.js";
import "./chunk-AAFHNEFH.js";
import "./chunk-RDRAGCN5.js";
import "./chunk-DDYLTUXZ.js";
import "./chunk-U2SV23AW.js";
import "./chunk-7JCC4FZP.js";
import "./chunk-CE5KU3PK.js";
import "./chunk-ZNKQVOV3.js";
import "./chunk-UFTHOKNS.js";
import "./chunk-7OCBZ2FN.js";
import "./chunk-CEAFKNOX.js";
import "./chunk-AFG73YEU.js";
import "./chunk-C3BFNAU5.js";
import "./chunk-PWJSMNQK.js";
import "./chunk-DQMDWZYP.js";
import "./chunk-IBIAHFSI.js";
import "./chunk-UE5HEHFY.js";
import "./chunk-IS55B6O2.js";
import "./chunk-6CAK56L7.js";
import "./chunk-UYVWP6UG.js";
import "./chunk-MJKDUMWV.js";
import "./chunk-DNZCFFUC.js";
import "./chunk-QDSGOLI2.js";
import "./chunk-T7BTWTEQ.js";
import "./chunk-KWYF3SWW.js";
import "./chunk-CSYCUSH4.js";
export {
  plugin_default as default
};
