export type { CompareOptions, SchemaChange, SchemaComparer, Sender } from "./change.js";
export { createSchemaComparer } from "./comparer.js";
export { SCHEMA_CHANGES, type SchemaChangeKind, type SchemaChangeRule } from "./kinds.js";
export { createSampler, type Sampler } from "./sampler.js";
export { findSwallowed } from "./swallowed.js";
export { type Reach, reachPast } from "./vary/reach.js";
export { type Choice, Round, sizeOf } from "./vary/round.js";
export { createVary, type Vary } from "./vary/variations.js";
