import { ApiError, type ValidationIssue } from "specbound/server";

/** Also the answer for another shop's id, so that it gives nothing away. */
export function notFound(thing: string): ApiError {
  return new ApiError("NOT_FOUND", `There is no such ${thing}.`);
}

/** A fault that no schema can see, in the same shape as the runtime's own 422. */
export function invalid(issue: ValidationIssue): ApiError {
  const message = `The request is not valid: ${issue.in} ${issue.path} ${issue.message}.`;
  return new ApiError("VALIDATION_FAILED", message, { data: { issues: [issue] } });
}
