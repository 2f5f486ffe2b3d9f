import type { Proof, TestBaseline } from "../audit/records.js";

export const STATES = ["open", "failing", "weak", "written", "proven", "waived", "withdrawn"] as const;
export type State = (typeof STATES)[number];

/** The tests that one declaration owes for one file, as far as the log tells. */
export type Obligation = {
  edit_id: string;
  token: string;
  kind: string;
  file: string;
  session?: string;
  /** The file's hashes around each run of writes. */
  steps: [Step, ...Step[]];
  /** `marks` is absent in records that are older than that field. */
  tests: (Pick<TestBaseline, "file"> & Partial<TestBaseline>)[];
  /** Whether a named test file was seen to gain an assertion, and on which side of the edit. */
  paid?: "before" | "after";
  /** The file was seen back as it was, whatever happened to it since. */
  undone?: boolean;
  waived?: string;
  proof?: Proof;
};

/** `lines` are those that it changed, and `drift` is how far later writes may have moved them. */
export type Step = { before: string; after: string; lines?: [number, number]; drift: number };

export type Judged = Obligation & { state: State };

export const keyOf = ({ token, file }: Record<string, unknown>): string => `${token} ${file}`;
export const lastStep = ({ steps }: Obligation): Step => steps.at(-1) ?? steps[0];
export const isOwed = ({ state }: Judged): boolean => STATES.indexOf(state) < STATES.indexOf("proven");

/** The state when there is no working tree to look at. */
export function loggedState({ waived, undone, proof, paid }: Obligation): State {
  if (waived !== undefined) return "waived";
  return undone ? "withdrawn" : (proof?.state ?? (paid ? "written" : "open"));
}
