export type { Bundle } from "./bundle.js";
export { restsOnDangling } from "./dangling.js";
export type { ExactJson } from "./exact-json.js";
export {
  type FolderSource,
  frozenFolder,
  frozenFrom,
  frozenMark,
  loadFrozen,
  olderThan,
  sharesBasePath,
} from "./frozen.js";
export { GRAMMAR, isKind, isList, type Kind, SECTIONS, type Shape } from "./grammar.js";
export { loadSpec } from "./load-spec.js";
export type * from "./spec.js";
export { errorAt, type Place, type SpecFile } from "./spec-file.js";
export { disk, pathOf, Unavailable } from "./spec-files.js";
export { describePlace, describeValue, walk } from "./walk.js";
