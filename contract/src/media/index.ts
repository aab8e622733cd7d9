// What a media type means. The runtime, the generators, the diff and the mock all ask here.
export {
  type BodyChoice,
  bodyKind,
  fileFields,
  rankBodies,
  requestChoice,
  requestOffers,
  uploadedFiles,
} from "./bodies.js";
export { type BodyFormat, bodyFormat } from "./body-format.js";
export { bestMatch, covers, mostSpecific } from "./match.js";
export * from "./media-type.js";
export { type Reading, responseReading } from "./reading.js";
export { namedTypes } from "./schema-kind.js";
export { asReceived, branchesOf, eventKinds, type Sequence, sequenceOf } from "./sequence.js";
export {
  delimiterOf,
  fieldWriters,
  parameterWriter,
  partTypes,
  readField,
  type Serialization,
  type Writer,
} from "./styles.js";
