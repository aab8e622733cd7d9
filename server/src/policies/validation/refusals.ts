import type { JsonPath } from "@specbound/contract";
import { type SchemaIssue, TooCostly } from "@specbound/contract/schema";
import { ApiError, type ValidationIssue } from "../../core/api-error.js";

const LONGEST_ECHO = 200;

/** A value that is well formed, but cannot stand for what its schema describes. It becomes an issue of a 422. */
export class Unreadable implements SchemaIssue {
  constructor(
    readonly message: string,
    readonly path: JsonPath = [],
  ) {}
}

/** The issue that was thrown. Anything else is thrown on. */
export function asIssues(error: unknown): readonly SchemaIssue[] {
  if (error instanceof Unreadable) return [error];
  if (error instanceof TooCostly) return [{ path: [], message: error.message }];
  throw error;
}

export function locate(
  issues: readonly SchemaIssue[],
  location: ValidationIssue["in"],
  ...prefix: string[]
): ValidationIssue[] {
  return issues.map(({ path, message }) => ({
    in: location,
    path: echo([...prefix, ...path].join(".")),
    message,
  }));
}

/** The caller's own text, cut to a length that is fit for a message and a log. */
export function echo(text: string): string {
  return text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}…` : text;
}

export function malformed(message: string): ApiError {
  return new ApiError("MALFORMED_REQUEST", message);
}

export function tooLarge(message: string): ApiError {
  return new ApiError("PAYLOAD_TOO_LARGE", message);
}

export function tooDeep(limit: number): ApiError {
  return malformed(`The request is nested more than ${limit} levels deep.`);
}

export function unsupported(message: string, headers?: Record<string, string>): ApiError {
  return new ApiError("UNSUPPORTED_MEDIA_TYPE", message, { headers });
}
