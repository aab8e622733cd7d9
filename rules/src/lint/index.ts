export { type LintFinding, lintSpec } from "./lint-spec.js";
