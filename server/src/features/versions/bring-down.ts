import { isDeepStrictEqual } from "node:util";
import {
  asObject,
  asString,
  type Contract,
  foldDown,
  type Hop,
  isJson,
  isObject,
  responseFor,
  type Stage,
  type VersionInput,
  type VersionResult,
} from "@specbound/contract";
import { ApiError } from "../../core/api-error.js";
import type { Call } from "../../core/call.js";
import { describeError } from "../../core/describe-error.js";
import type { Reply, WholeReply } from "../../core/message.js";
import { writeHeaders } from "../../policies/validation/response/headers.js";
import { land, leave, write } from "./leave.js";
import type { Relink } from "./relink.js";
import type { VersionTerms } from "./terms.js";

const OUR_MEMBERS = ["code", "status", "message", "data", "requestId", "type", "title", "detail"];

interface Way {
  readonly start: Stage;
  readonly hops: readonly Hop[];
  readonly inputs: readonly VersionInput[];
  readonly relink: Relink;
  termsOf(contract: Contract): VersionTerms;
}

/**
 * Shows a thrown error to each response adapter as its newer version would send it. While it stays an error in the
 * runtime's own shape it is thrown on, to go out in the caller's format. Otherwise it is the adapters' response.
 */
export async function bringDown(
  call: Call,
  error: ApiError,
  { start, hops, inputs, relink, termsOf }: Way,
): Promise<Reply> {
  let current: ApiError | undefined = error;
  let result: VersionResult = { status: error.status };
  try {
    for (const [index, hop] of [...hops.entries()].reverse()) {
      const { errorReply, validation } = termsOf(hop.newer.contract);
      const shown: VersionResult = current
        ? resultOf(errorReply(current, call.requestId, hop.newer.operation))
        : leave(call, result, hop.newer.operation, validation);
      try {
        result = relink(await foldDown([hop], shown, inputs.slice(index)), shown, hop, call);
      } catch (thrown) {
        if (!(thrown instanceof ApiError)) throw thrown;
        current = thrown;
        continue;
      }
      const { status, body, headers } = result;
      const said: Said | undefined = current && isDeepStrictEqual(body, shown.body) ? current : saidIn(body);
      current =
        said && status >= 400 && status <= 599
          ? new ApiError(said.code, said.message, {
              status,
              data: said.data,
              headers: writeHeaders(headers, []),
              cause: error.cause,
            })
          : undefined;
    }
    if (!current) {
      // An adapter that was written for successes makes nonsense of an error, so this is checked in production too.
      const isEmptied = result.status >= 400 && JSON.stringify(result.body) === "{}";
      if (isEmptied || !responseFor(start.operation, result.status))
        throw new Error(`They give a ${result.status} response that the contract does not describe.`);
      const { validation } = termsOf(start.contract);
      if (hops[0]) result = land(result, hops[0], validation);
      return write(call, result, validation.response(start.operation, true));
    }
  } catch (failure) {
    call.log.warn(
      { error: describeError(failure, call) },
      `The response adapters of "${start.operation.id}" in version ${start.contract.version} do not handle the status ${error.status}, so the error goes out as it is`,
    );
  }
  throw current ?? error;
}

function resultOf({
  status,
  headers: { "content-type": type, ...headers },
  body,
}: WholeReply): VersionResult {
  return {
    status,
    headers,
    body: isJson(String(type)) && body !== undefined ? JSON.parse(String(body)) : body,
  };
}

type Said = Pick<ApiError, "code" | "message" | "data">;

/** Reads either of the runtime's own formats. */
function saidIn(body: unknown): Said | undefined {
  const members = asObject(body);
  const { code, data, type = "about:blank" } = members;
  const message = asString(members.message) ?? asString(members.detail);
  const isOurs = type === "about:blank" && Object.keys(members).every((name) => OUR_MEMBERS.includes(name));
  if (!isOurs || typeof code !== "string" || message === undefined) return undefined;
  return { code, message, data: isObject(data) ? data : undefined };
}
