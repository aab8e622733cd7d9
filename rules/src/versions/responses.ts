import {
  type Content,
  foldDown,
  type Hop,
  isImplied,
  isSetByRuntime,
  membersOf,
  type Operation,
  type Parameter,
  type Response,
  responseFor,
  responseReading,
  sequenceOf,
  type VersionInput,
  type VersionResult,
} from "@specbound/contract";
import { setMember } from "@specbound/contract/schema";
import type { Witness } from "../diff/report.js";
import { reachPast } from "../diff/schema/index.js";
import { isRuntimeError, judgeResult, Streamed } from "./judge-result.js";
import { withContext } from "./requests.js";
import type { Samples, Slot } from "./samples.js";
import type { Step } from "./step.js";

/** Statuses that stand for a range or for `default`. */
const USUAL = [200, 201, 202, 302, 303, 400, 404, 409, 410, 500, 502, 503];
/** How many requests a response is tried with. */
const MOST_INPUTS = 300;
const NO_INPUT: VersionInput = { path: {}, query: {}, headers: {}, cookies: {}, body: undefined };

/** Takes the newer operation's responses down one hop, and those that `came` from later versions. Gives what goes out. */
export async function tryResponses(
  step: Step,
  hop: Hop,
  inputsOf: () => readonly VersionInput[],
  came: readonly VersionResult[],
): Promise<VersionResult[]> {
  const { older, newer, adapter } = hop;
  const hasAdapter = adapter?.response !== undefined;
  // The runtime writes its own errors in each version's format.
  const isReformatted = (response: Response): boolean =>
    older.contract.settings.errors !== newer.contract.settings.errors &&
    isRuntimeError(step.newer, response) &&
    older.operation.responses.some(
      (each) => each.status === response.status && isRuntimeError(step.older, each),
    );
  const responses = newer.operation.responses.filter((each) => !isImplied(each) && !isReformatted(each));
  const { trial, differences, needsSamples } = step.open(
    { operation: older.operation.id, side: "response", hasAdapter },
    { base: older.operation, revision: { ...newer.operation, responses } },
    hasAdapter || adapter?.request !== undefined,
  );
  const witnesses = differences.flatMap(({ witness }) => witness ?? []);
  // A new error status is no break, so it calls for no adapter. An operation that has one is held to all of its contract.
  const isNewError = (status: number): boolean => status >= 400 && !responseFor(older.operation, status);
  const groups = responses.flatMap((response) =>
    statusesOf(response, hop)
      .filter((status) => (isNewError(status) ? adapter !== undefined : needsSamples))
      .map((status) => [...resultsOf(step, hop, response, status, witnesses, trial.unchecked)]),
  );

  // The least request expects the least of a response, and the fullest response has what any request may ask for.
  const [least = NO_INPUT, ...others] = hasAdapter ? inputsOf().slice(0, MOST_INPUTS) : [];
  const pairs = [
    ...[...groups.flat(), ...came].map((result) => ({ result, input: least })),
    ...groups.flatMap((results) =>
      fullest(results).flatMap((result) => others.map((input) => ({ result, input }))),
    ),
  ];
  const sent: VersionResult[] = [];
  for (const { result, input } of pairs) {
    if (!adapter && isNewError(result.status)) continue;
    const output = await trial.send(
      { ...result, ...(input !== least && { input }) },
      async () => {
        const body = result.body instanceof Streamed ? result.body.open() : result.body;
        const copy = withContext(step, older.operation, { ...input, ...membersOf(input) });
        return judgeResult(
          step,
          older.operation,
          await foldDown([hop], { ...result, body }, [copy]),
          hasAdapter,
        );
      },
      result.status < 400 ? "success" : "error",
    );
    if (output && input === least) sent.push(output);
  }
  trial.end();
  return sent;
}

/** A range or `default` is tried as each status that the older version lists, and as one other. */
function statusesOf(response: Response, { older, newer }: Hop): number[] {
  if (/^\d+$/.test(response.status)) return [Number(response.status)];
  const hasSuccess = newer.operation.responses.some(({ status }) => /^[123]/.test(status));
  const isMeant = (status: number): boolean =>
    responseFor(newer.operation, status) === response &&
    (status >= 400 || response.status !== "default" || !hasSuccess);
  const listed = older.operation.responses
    .filter((each) => !isImplied(each))
    .map(({ status }) => Number(status));
  const others = USUAL.filter((status) => isMeant(status) && !listed.includes(status));
  return [...listed.filter((status) => Number.isInteger(status) && isMeant(status)), ...others.slice(0, 1)];
}

function* resultsOf(
  { newer: samples, older: receiver }: Step,
  { older }: Hop,
  response: Response,
  status: number,
  witnesses: readonly Witness[],
  unchecked: (reason: string) => void,
): Generator<VersionResult> {
  const reach = reachPast(receiver.compiler.reader, schemasOf(older.operation));
  const headers = response.headers
    .filter((each) => !isImplied(each) && !isSetByRuntime(each.name))
    .map((each) => samples.parameterSlot(each));
  for (const content of response.content.length > 0 ? response.content : [undefined]) {
    const body = content && bodyOf(samples, content, status, witnesses);
    const slots: Slot<Parameter | "body">[] = [...headers, ...(body ? [body.slot] : [])];
    for (const message of samples.messages(slots, "response", reach, unchecked)) {
      const result = { status, body: undefined as unknown, headers: {} };
      for (const [key, value] of message) {
        if (key === "body") result.body = body?.asReturned(value);
        else setMember(result.headers, key.name, value);
      }
      if (content && response.content.length > 1 && !content.mediaType.includes("*"))
        setMember(result.headers, "content-type", content.mediaType);
      yield result;
    }
  }
}

function bodyOf(
  samples: Samples,
  content: Content,
  status: number,
  witnesses: readonly Witness[],
): { slot: Slot<"body">; asReturned(value: unknown): unknown } {
  const { reader } = samples.compiler;
  const seeds = [...witnesses.map(({ value }) => value), ...samples.examplesOf(content)];
  const slot = {
    key: "body",
    name: `the ${status} ${content.mediaType} body`,
    schema: content.schema,
    seeds,
  } as const;
  const { schemas } = sequenceOf(reader, content) ?? {};
  if (schemas) {
    const schema = schemas.length > 0 ? { anyOf: schemas } : { type: "string" };
    return { slot: { ...slot, schema }, asReturned: (item) => new Streamed([item]) };
  }
  const reading = responseReading(reader, content);
  if (reading === "bytes")
    return {
      slot: { ...slot, schema: { enum: ["bytes"] } },
      asReturned: (text) => Buffer.from(String(text)),
    };
  const travels = (value: unknown): boolean => reading !== "text" || typeof value !== "object";
  return { slot: { ...slot, travels }, asReturned: (value) => value };
}

function schemasOf({ responses }: Operation): unknown[] {
  return responses.flatMap(({ content, headers }) =>
    [...content, ...headers].flatMap(({ schema, definition }) => [schema, definition.itemSchema]),
  );
}

/** The first result with the most properties. */
function fullest(results: readonly VersionResult[]): VersionResult[] {
  const names = (value: unknown): number =>
    typeof value !== "object" || value === null || ArrayBuffer.isView(value)
      ? 0
      : Array.isArray(value)
        ? names(value[0])
        : Object.values(value).reduce((sum: number, each) => sum + 1 + names(each), 0);
  const counts = results.map(names);
  const most = counts.reduce((left, right) => Math.max(left, right), 0);
  return results.slice(counts.indexOf(most)).slice(0, 1);
}
