export const RISK_LEVELS = ["low", "medium", "high", "critical"] as const;
export type RiskLevel = (typeof RISK_LEVELS)[number];

export type Finding = { code: string; message: string; line?: number; suggested_kind?: string };

type Origin = { host?: string; session?: string };
type OfGrant = { edit_id: string; token: string; kind: string; file: string };

/** A record as it is handed to the log, which adds `ts`. */
export type NewRecord = Origin &
  (
    | {
        phase: "issued";
        edit_id: string;
        kind: string;
        target_file: string;
        rationale: string;
        risk_level: RiskLevel;
        test_files: string[];
        binding: { file: string; before_sha256: string }[];
        token: string;
        edit_count: number;
        adopts?: string[];
      }
    | { phase: "rejected"; edit_id: string; kind: string; target_file?: string; audit_error: string }
    | (OfGrant & { phase: "consumed"; consuming_tool: string })
    | (OfGrant & {
        phase: "applied";
        before_sha256: string;
        after_sha256: string;
        lines_added: number;
        lines_removed: number;
        findings: Finding[];
      })
    | { phase: "denied"; code: string; tool: string; file?: string; edit_id?: string; mode?: "warn" }
    | { phase: "observed"; file: string; cause: string; tool?: string }
  );
