// src/kinds/checks.ts
var DENYING_CHECKS = ["no_code", "tests_only", "same_operators"];
var CHECKS = [
  ...DENYING_CHECKS,
  "no_new_logic",
  "shows_boundary",
  "shows_condition",
  "shows_error_handling",
  "shows_retry",
  "shows_concurrency",
  "shows_permission",
  "shows_schema",
  "shows_cache"
];

export {
  DENYING_CHECKS,
  CHECKS
};
