export type Severity = "breaking" | "warning" | "info";

export interface DiffRule {
  /** The default, which `specbound.diff.yaml` can change. */
  readonly severity: Severity;
  readonly description: string;
  /** How to get the same done without a break. Every rule above `info` has one. */
  readonly alternative?: string;
}

export const RETIRE = "Keep it, marked `deprecated` with an `x-sunset` date, and remove it after that date.";
