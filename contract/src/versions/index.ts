export { AdapterError, foldDown, foldUp } from "./fold.js";
export {
  continuationOf,
  type Hop,
  type Lineage,
  lineageOf,
  type ReadVersion,
  readVersions,
  type Stage,
} from "./lineage.js";
export { comesBefore, pickVersion, VERSION_HEADER } from "./pick-version.js";
export { membersOf } from "./plain-copy.js";
export type { Adapter, Version, VersionInput, VersionResult } from "./version.js";
