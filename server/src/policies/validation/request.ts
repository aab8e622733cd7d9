import type { Operation } from "@specbound/contract";
import { withOneAllowance } from "@specbound/contract/schema";
import { type ValidationIssue, validationFailed } from "../../core/api-error.js";
import type { RawRequest, RequestInput } from "../../core/message.js";
import { type Body, bodyLimit, compileBody, type Witness } from "./body/body.js";
import type { Context } from "./context.js";
import { compileParameters, type Draft, type PathValues } from "./parameters/parameters.js";
import { locate } from "./refusals.js";

/**
 * Turns a request into a handler's input, or throws the `ApiError` that refuses it. `witness` is shown the body once
 * it is parsed, before defaults are filled in.
 */
export type RequestReader = (
  request: RawRequest,
  pathValues: PathValues,
  witness?: Witness,
) => RequestInput | Promise<RequestInput>;

export function compileRequest(operation: Operation, context: Context): RequestReader {
  const { requestBody } = operation;
  const readParameters = compileParameters(operation, context);
  const readBody = requestBody?.content.length ? compileBody(requestBody, context) : undefined;
  const limit = bodyLimit(operation, context.limits);
  const finish = (input: Draft, issues: ValidationIssue[], body?: Body): RequestInput => {
    if (body?.issues.length) issues.push(...locate(body.issues, "body"));
    if (issues.length > 0) throw validationFailed(issues.slice(0, context.limits.issues));
    input.body = body?.value;
    return input;
  };
  return (request, pathValues, witness) => {
    const issues: ValidationIssue[] = [];
    const input = withOneAllowance(() => readParameters(request, pathValues, issues));
    if (!readBody) return finish(input, issues);
    return request.readBody(limit).then((raw) => {
      const body = readBody(raw, request.headers, witness);
      return body instanceof Promise
        ? body.then((each) => finish(input, issues, each))
        : finish(input, issues, body);
    });
  };
}
