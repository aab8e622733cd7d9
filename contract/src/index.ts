export { CONTRACT_RULES, checkContract, lintContract } from "./check/check-contract.js";
export * from "./codegen/index.js";
export { ERROR_STATUS, type ErrorCode } from "./error-codes.js";
export { builtInExtensions } from "./extensions/built-in.js";
export { type Cors, corsRequestHeaders } from "./extensions/cors.js";
export type { Extension } from "./extensions/extension.js";
export { hidesInternal, isMarkedInternal } from "./extensions/internal.js";
export type { Pagination } from "./extensions/pagination.js";
export {
  type Bucket,
  formatDuration,
  parseDuration,
  type Settings,
} from "./extensions/settings.js";
export { readSunset, type Sunset } from "./extensions/sunset.js";
export { isImplied } from "./implied/components.js";
export { withErrorBody, withImplied } from "./implied/with-implied.js";
export { InputError } from "./input-error.js";
export {
  asArray,
  asObject,
  asString,
  copyOf,
  isObject,
  type JsonObject,
  type JsonPath,
  valueAt,
} from "./json.js";
export * from "./media/index.js";
export { messageOf } from "./message-of.js";
export type * from "./model.js";
export { packageFile } from "./package-file.js";
export { ContractError, type Problem } from "./problem.js";
export { usedSchemas } from "./published/components.js";
export { published } from "./published/published.js";
export { dialectOf, readContract } from "./read/contract.js";
export { METHODS, onlyReads, serverPath } from "./read/operations.js";
export { parametersOf } from "./read/parameters-of.js";
export { isSetByRuntime, responseFor } from "./read/responses.js";
export { dereference, formatPointer, type Located, parsePointer, resolveRef } from "./refs.js";
export {
  errorMediaType,
  errorResponseFor,
  errorResponses,
  offersProblem,
  PROBLEM_TYPE,
  refusalContent,
} from "./refusals.js";
export { didYouMean, nearest } from "./suggest.js";
export * from "./versions/index.js";
export { TEST_EVENT, type WebhookEvent, webhookEvents } from "./webhook-events.js";
