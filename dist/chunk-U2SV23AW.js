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
var MUTATORS = ["boundary", "term", "negation", "throw", "call", "arithmetic"];

export {
  DENYING_CHECKS,
  CHECKS,
  MUTATORS
};
