/** How much a spec may hold. Each is far above real use, and low enough to be read in a 512 MB heap. */
export const LIMITS = {
  /** All files together; also the text that aliases and inlined `$ref`s may repeat. */
  bytes: 50 * 1024 * 1024,
  /** Objects, lists and scalars, in all files together. */
  values: 1_000_000,
  references: 200_000,
  /** In one file. */
  lines: 2_000_000,
  /** The values that the aliases of one file stand for. */
  aliasedValues: 250_000,
  depth: 200,
  files: 20_000,
  fetchSeconds: 30,
} as const;

const count = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ",");

/** What to say when a limit is passed. */
export const PAST_LIMIT = {
  bytes: `the spec is larger than the limit of ${LIMITS.bytes / 1024 / 1024} MB.`,
  values: `the spec holds more than the limit of ${count(LIMITS.values)} values.`,
  aliasedValues: `aliases expand to more than the limit of ${count(LIMITS.aliasedValues)} values. Use $ref instead.`,
  references: `the spec holds more than the limit of ${count(LIMITS.references)} references.`,
  lines: `the file has more than the limit of ${count(LIMITS.lines)} lines.`,
  depth: `the spec is nested deeper than the limit of ${LIMITS.depth} levels.`,
  files: `the spec has more than the limit of ${count(LIMITS.files)} files.`,
} as const;
