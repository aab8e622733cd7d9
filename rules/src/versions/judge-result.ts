import {
  asObject,
  bestMatch,
  type Content,
  essence,
  FORM,
  isImplied,
  isJson,
  isRange,
  isSetByRuntime,
  membersOf,
  type Operation,
  type Parameter,
  parseMediaType,
  type Response,
  responseFor,
  sequenceOf,
  type VersionResult,
} from "@specbound/contract";
import { isBytes, otherReadings, type SchemaIssue } from "@specbound/contract/schema";
import type { Samples } from "./samples.js";
import type { Step } from "./step.js";
import type { Outcome } from "./trial.js";

/** An adapter's stream is read this far, since it need not end. */
const MOST_ITEMS = 50;

/** A streamed body that can be sent again. */
export class Streamed {
  constructor(readonly items: readonly unknown[]) {}

  async *open(): AsyncGenerator<unknown> {
    for (const item of this.items) yield structuredClone(item);
  }
}

/** Whether the response's body is the one that the runtime writes for an `ApiError`. */
export function isRuntimeError({ compiler }: Samples, { content }: Response): boolean {
  return content.some(({ schema }) =>
    compiler.reader.aliases(schema).some((definition) => isImplied({ definition })),
  );
}

/**
 * A result as the older version would send it, and what its clients would find wrong with that. A forbidden property
 * in what an adapter made is a fault, as it is in a handler's: a server that validates its responses gives 500.
 */
export async function judgeResult(
  step: Step,
  operation: Operation,
  result: VersionResult,
  isAdapted: boolean,
): Promise<Outcome<VersionResult>> {
  const { status } = result;
  const headers = membersOf(result.headers);
  const output = { status, headers, body: await drained(result.body) };
  if (operation.responses.length === 0) return { output, issues: [] };
  const response = responseFor(step.published(operation), status);
  if (!response) {
    const declared = operation.responses.map((each) => each.status).join(", ");
    return { output, issues: [{ path: ["status"], message: `${status} is not declared, only ${declared}` }] };
  }
  const sent = new Map(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
  const inHeaders = response.headers.flatMap((header) =>
    below(["headers", header.name], headerIssues(step.older, header, sent.get(header.name))),
  );
  // A response without `content` says nothing about its body.
  if (response.content.length === 0 || operation.method === "HEAD" || [204, 205, 304].includes(status))
    return { output, issues: inHeaders };
  const { sent: body, issues } = judgeBody(
    step.older,
    response,
    output.body,
    sent.get("content-type"),
    isAdapted,
  );
  return { output: { ...output, body }, issues: [...inHeaders, ...below(["body"], issues)] };
}

function headerIssues({ compiler }: Samples, header: Parameter, value: unknown): readonly SchemaIssue[] {
  if (isImplied(header) || isSetByRuntime(header.name)) return [];
  if (value === undefined || value === null)
    return header.required ? [{ path: [], message: "is required" }] : [];
  const validate = compiler.compile(header.schema, "response");
  // It travels as text, so 5 and "5" are the same.
  const readings =
    value instanceof Date
      ? [value.toISOString(), value.toUTCString()]
      : [value, ...otherReadings(value), String(value)];
  return readings.some((each) => validate(each).length === 0) ? [] : validate(value);
}

type Judged = ReturnType<Samples["asSent"]>;

function judgeBody(
  samples: Samples,
  { content }: Response,
  body: unknown,
  named: unknown,
  isAdapted: boolean,
): Judged {
  const fault = (message: string): Judged => ({ sent: body, issues: [{ path: [], message }] });
  const types = content.map(({ mediaType }) => mediaType).join(" or ");
  if (body === undefined) return fault(`is missing, but ${types} is declared`);
  const offers = content.map((each) => ({ ...each, type: parseMediaType(each.mediaType) }));
  const match = typeof named === "string" ? bestMatch(offers, parseMediaType(named)) : undefined;
  if (typeof named === "string" && !match) return fault(`is ${named}, not ${types}`);
  const verdicts = (match ? [match] : offers).flatMap(
    (offer) => judgeAs(samples, offer, body, isAdapted) ?? [],
  );
  return (
    verdicts.find(({ issues }) => issues.length === 0) ?? verdicts[0] ?? fault(`cannot be sent as ${types}`)
  );
}

/** `undefined` if such a body cannot be written in this media type. */
function judgeAs(samples: Samples, content: Content, body: unknown, isAdapted: boolean): Judged | undefined {
  const { mediaType, schema } = content;
  const sequence = sequenceOf(samples.compiler.reader, content);
  const items = body instanceof Streamed ? body.items : sequence && Array.isArray(body) ? body : undefined;
  const isSerialised = (value: unknown): boolean =>
    isBytes(value) || (typeof value === "string" && !isJson(mediaType));
  if (items) {
    const schemas = sequence?.schemas ?? [];
    if (schemas.length === 0) return { sent: new Streamed(items), issues: [] };
    // Of several schemas, the one that an item comes closest to speaks.
    const verdicts = items.flatMap((item) =>
      isSerialised(item)
        ? [{ sent: item, issues: [] }]
        : schemas
            .map((each) => samples.asSent(each, dataOf(item)))
            .sort((one, other) => one.issues.length - other.issues.length)
            .slice(0, 1),
    );
    const issues = verdicts.flatMap((each, index) => below([index], each.issues));
    return { sent: new Streamed(verdicts.map(({ sent }) => sent)), issues };
  }
  const isPlainText = typeof body === "string" && samples.compiler.outline(schema).has("string");
  if (isSerialised(body) && !isPlainText) return { sent: body, issues: [] };
  const canHoldObjects = isJson(mediaType) || isRange(mediaType) || essence(mediaType) === FORM;
  return typeof body === "object" && !canHoldObjects ? undefined : samples.asSent(schema, body, !isAdapted);
}

/** The data of a `ServerEvent`, whose class is not loaded here. */
function dataOf(item: unknown): unknown {
  return typeof asObject(item).with === "function" ? asObject(item).data : item;
}

async function drained(body: unknown): Promise<unknown> {
  if (!isStream(body)) return body;
  const items: unknown[] = [];
  for await (const item of body) if (items.push(item) >= MOST_ITEMS) break;
  return new Streamed(items);
}

function isStream(body: unknown): body is AsyncIterable<unknown> {
  return typeof body === "object" && body !== null && Symbol.asyncIterator in body;
}

function below(at: readonly (string | number)[], issues: readonly SchemaIssue[]): SchemaIssue[] {
  return issues.map(({ path, message }) => ({ path: [...at, ...path], message }));
}
