import {
  printable
} from "./chunk-ZL63C6BZ.js";
import "./chunk-2RV3M4PE.js";
import "./chunk-CSYCUSH4.js";

// src/doctor/check.ts
function holds(checks) {
  return checks.every(({ problems }) => problems.every(({ level }) => level !== "fail"));
}
function checksAsText(checks) {
  const lines = checks.flatMap(
    ({ name, problems }) => problems.length === 0 ? [`ok    ${name}`] : problems.flatMap(({ level, message, fix }) => [
      `${level === "fail" ? "FAIL" : "warn"}  ${name}: ${message}`,
      `      fix: ${fix}`
    ])
  );
  return [...lines, "", holds(checks) ? "The gate holds." : "The gate would not hold."].map(printable).join("\n");
}
export {
  checksAsText,
  holds
};
