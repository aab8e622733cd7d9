export { setMember } from "../json.js";
export { type Arrival, type Arrived, createArrival } from "../versions/arrival.js";
export { depart } from "../versions/departure.js";
export { otherReadings } from "../versions/request-reader.js";
export { allowedValues, branchesBesideNull } from "./allowed-values.js";
export { createSchemaCompiler } from "./compiler.js";
export { isMultipleOf } from "./decimal.js";
export {
  addsNull,
  allowsType,
  type Bounds,
  boundsOf,
  commonTypes,
  compilePattern,
  extrasOf,
  hintedType,
  isBinary,
  isBytes,
  isNever,
  type JsonType,
  KEYWORD_OF,
  referencesOf,
  restOf,
  tupleOf,
  typeOfValue,
  typesOf,
  valuesOf,
} from "./dialect.js";
export { type Discriminator, identityOf, isParent, readDiscriminator } from "./discriminator.js";
export {
  createResponseFilters,
  type Filter,
  type ItemFilter,
  type ResponseFilters,
} from "./filter/filter.js";
export { formatCheck } from "./formats.js";
export { isSettled, type OwnTag, openHeirs, ownTags, readingsOf, tagValues } from "./inheritance.js";
export { reachableParts } from "./keywords/branchings.js";
export { UNSAFE_NUMBER } from "./keywords/checks.js";
export type { Outline } from "./outline.js";
export { TooCostly, unlessTooCostly, withOneAllowance } from "./pattern/allowance.js";
export { compileMatcher, type Matcher } from "./pattern/matcher.js";
export { createReadOnlyTable, type ReadOnlyTable } from "./read-only.js";
export { createSchemaReader, type SchemaReader } from "./reader.js";
export { Run } from "./run.js";
export type * from "./validator.js";
