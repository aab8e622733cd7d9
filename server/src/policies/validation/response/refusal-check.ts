import {
  bestMatch,
  type Contract,
  ERROR_STATUS,
  errorResponses,
  isImplied,
  isJson,
  type Operation,
  parseMediaType,
  readContract,
  responseFor,
  withImplied,
} from "@specbound/contract";
import { createSchemaCompiler, type SchemaCompiler } from "@specbound/contract/schema";
import type { ApiError } from "../../../core/api-error.js";
import type { Call } from "../../../core/call.js";
import type { WholeReply } from "../../../core/message.js";

// Any operation can end in these, so no spec is expected to list them.
const ANYWHERE = [499, 500, 503];

/** Warns, once for each operation and status, of a refusal that the published spec does not prepare clients for. */
export function createRefusalCheck(
  written: Contract,
): (call: Call, error: ApiError, reply: WholeReply) => void {
  const warned = new Set<string>();
  let published: { contract: Contract; compiler: SchemaCompiler } | undefined;

  function faultOf(id: string, call: Call, error: ApiError, reply: WholeReply): string | undefined {
    published ??= publish(written);
    const operation = published.contract.operations.find((each) => each.id === id);
    if (!operation?.responses.some((each) => !isImplied(each))) return undefined;
    if (responseFor(operation, error.status)) return bodyFault(operation, reply, published.compiler);
    // Before the input is read, the runtime's own codes are about the request's form, such as 413 and 415.
    const isThrown = call.hasInput || !Object.hasOwn(ERROR_STATUS, error.code);
    return isThrown && !ANYWHERE.includes(error.status)
      ? "which its spec does not declare. Add it to the operation's responses"
      : undefined;
  }

  return (call, error, reply) => {
    const { status, code } = error;
    const id = call.operation?.id;
    if (id === undefined || warned.has(`${status} ${id}`)) return;
    const fault = faultOf(id, call, error, reply);
    if (fault === undefined) return;
    warned.add(`${status} ${id}`);
    call.log.warn({ operation: id, status, code }, `${id} was refused with ${status} ${code}, ${fault}`);
  };
}

function publish(written: Contract): { contract: Contract; compiler: SchemaCompiler } {
  const contract = readContract(withImplied(written));
  return { contract, compiler: createSchemaCompiler(contract) };
}

function bodyFault(operation: Operation, reply: WholeReply, compiler: SchemaCompiler): string | undefined {
  const response = responseFor(operation, reply.status);
  if (!response || !(isImplied(response) || errorResponses(operation).includes(response))) return undefined;
  const sent = parseMediaType(String(reply.headers["content-type"]));
  const offers = response.content.map(({ mediaType, schema }) => ({
    type: parseMediaType(mediaType),
    schema,
  }));
  const offer = bestMatch(offers, sent);
  const advice = "Make the spec's error responses, `x-specbound.errors` and `formatError` agree";
  if (!offer) return `as ${sent.essence}, which its ${response.status} response does not offer. ${advice}`;
  if (!isJson(sent)) return undefined;
  const [issue] = compiler.compile(offer.schema, "response")(JSON.parse(String(reply.body ?? null)));
  const cause = issue && `${["body", ...issue.path].join(".")} ${issue.message}`;
  return cause && `in a shape that breaks its ${response.status} response: ${cause}. ${advice}`;
}
