export type { Handler, HandlerContext, HandlersFor, Spec, Untyped } from "./api/handler.js";
export type { Actor, Environment } from "./auth/actor.js";
export { ApiError, type ValidationIssue } from "./errors/api-error.js";
