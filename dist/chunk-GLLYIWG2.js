// src/audit/records.ts
var RISK_LEVELS = ["low", "medium", "high", "critical"];

export {
  RISK_LEVELS
};
