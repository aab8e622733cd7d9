export type { LoadedSpec, LoadOptions } from "@specbound/contract/load";
export {
  type Change,
  DIFF_RULES,
  type DiffConfig,
  type DiffOptions,
  type DiffReport,
  diffSpecs,
  loadDiffConfig,
  loadVersioned as loadSpec,
} from "./diff/index.js";
export { ruleset as default } from "./lint/ruleset.js";
export { type CheckVersionsOptions, checkVersions } from "./versions/check-versions.js";
export type { VersionProblem } from "./versions/problem.js";
