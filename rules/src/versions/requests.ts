import { File } from "node:buffer";
import {
  asObject,
  BYTES,
  bodyFormat,
  bodyKind,
  type Content,
  essence,
  foldUp,
  type Hop,
  type Operation,
  type Parameter,
  parametersOf,
  uploadedFiles,
  type VersionInput,
} from "@specbound/contract";
import { depart, type SchemaIssue, setMember } from "@specbound/contract/schema";
import type { Witness } from "../diff/report.js";
import { reachPast } from "../diff/schema/index.js";
import type { Samples, Slot } from "./samples.js";
import type { Step } from "./step.js";

const PART = { path: "path", query: "query", header: "headers", cookie: "cookies" } as const;

export interface RequestTrial {
  /** The requests that got through, as the older version has them. They are made only if someone asks. */
  readonly inputs: () => readonly VersionInput[];
  /** The same, as they reach the newer one. */
  readonly arrived: readonly VersionInput[];
}

/** Sends the older operation's requests up one hop, and with them those that `came` from the versions before it. */
export async function tryRequests(
  step: Step,
  hop: Hop,
  came: readonly VersionInput[],
): Promise<RequestTrial> {
  const { older, newer, adapter } = hop;
  const { trial, differences, needsSamples } = step.open(
    { operation: older.operation.id, side: "request", hasAdapter: adapter?.request !== undefined },
    { base: older.operation, revision: newer.operation },
    (adapter?.request ?? adapter?.response) !== undefined,
  );
  const witnesses = differences.flatMap(({ witness }) => witness ?? []);
  const sample = (unchecked: (reason: string) => void): VersionInput[] => [
    ...requestsOf(step, hop, witnesses, unchecked),
  ];
  const inputs: VersionInput[] = [];
  const arrived: VersionInput[] = [];
  for (const input of [...(needsSamples ? sample(trial.unchecked) : []), ...came]) {
    const output = await trial.send(input, async () => {
      let outcome = { output: input, issues: [] as readonly SchemaIssue[] };
      await foldUp(
        [hop],
        withContext(step, older.operation, input),
        (parts, _hop, before) => {
          const { input: read, issues } = step.newer.arrive(parts, hop, before);
          outcome = { output: issues.length > 0 ? parts : read, issues };
          return read;
        },
        depart,
      );
      return outcome;
    });
    if (!output) continue;
    inputs.push(input);
    arrived.push(output);
  }
  trial.end();
  return { inputs: () => (needsSamples && inputs.length > 0 ? inputs : sample(() => {})), arrived };
}

/** As the runtime gives it, where a header can also be read as the spec spells it. */
export function withContext({ court }: Step, { parameters }: Operation, input: VersionInput): VersionInput {
  const spellings = parameters.flatMap(({ name, spelling }) =>
    spelling ? [[spelling, input.headers[name]]] : [],
  );
  const headers = Object.assign(Object.create(Object.fromEntries(spellings)), input.headers);
  return { ...court.standIns.context, ...input, headers };
}

function* requestsOf(
  { older: samples, newer: receiver }: Step,
  { older, newer }: Hop,
  witnesses: readonly Witness[],
  unchecked: (reason: string) => void,
): Generator<VersionInput> {
  const { requestBody } = older.operation;
  const targets = [...newer.operation.parameters, ...(newer.operation.requestBody?.content ?? [])];
  const reach = reachPast(
    receiver.compiler.reader,
    targets.map(({ schema }) => schema),
  );
  const witnessed = ({ name, in: place }: Parameter): unknown[] =>
    witnesses.flatMap(({ parameter, value }) =>
      parameter?.name === name && parameter.in === place ? [value] : [],
    );
  const parameters = parametersOf(older.operation).map((each) =>
    samples.parameterSlot(each, witnessed(each)),
  );
  const bodies = (requestBody?.content ?? []).map((content) =>
    bodyOf(
      samples,
      content,
      witnesses.flatMap((each) => (each.in === "request-body" ? [each.value] : [])),
    ),
  );
  for (const body of bodies.length > 0 ? bodies : [undefined]) {
    const slots: Slot<Parameter | "body">[] = [
      ...parameters,
      ...(body ? [{ ...body.slot, isOptional: !requestBody?.required }] : []),
    ];
    for (const message of samples.messages(slots, "request", reach, unchecked)) {
      const parts = { path: {}, query: {}, headers: {}, cookies: {}, body: undefined as unknown };
      for (const [key, value] of message) {
        if (key !== "body") setMember(parts[PART[key.in]], key.name, value);
        else if (body) {
          parts.body = body.asRead(value);
          setMember(parts.headers, "content-type", body.sent);
        }
      }
      // Read as a request of its own version, it gains that version's defaults.
      const { input, issues } = samples.arrive(parts, { older, newer: older, adapter: undefined }, parts);
      if (issues.length === 0) yield input;
    }
  }
}

interface Body {
  readonly slot: Slot<"body">;
  /** The `Content-Type`, which is no range. */
  readonly sent: string;
  /** The sample as a handler has it, with bytes and files in place of strings. */
  asRead(value: unknown): unknown;
}

function bodyOf(samples: Samples, content: Content, witnesses: readonly unknown[]): Body {
  const { reader } = samples.compiler;
  const { mediaType, schema } = content;
  const ofRange = bodyKind(reader, content) === "json" ? "application/json" : BYTES;
  const sent = /^(\*|application)\/\*$/.test(essence(mediaType)) ? ofRange : mediaType.replace("*", "plain");
  const outline = samples.compiler.outline(schema);
  const format = bodyFormat(essence(mediaType), essence(sent), outline);
  const seeds = [...witnesses, ...samples.examplesOf(content)];
  const slot = { key: "body", name: `the ${mediaType} body`, schema, seeds } as const;
  if (format === "bytes")
    return {
      sent,
      slot: { ...slot, schema: { enum: ["bytes"] } },
      asRead: (text) => Buffer.from(String(text)),
    };
  if (format === "text") {
    // XML and the like reach a handler as text, which only an example can supply.
    const isUnread = outline.types.size > 0 && !outline.has("string");
    const texts = {
      ...slot,
      schema: isUnread ? { enum: seeds.filter((each) => each !== undefined) } : schema,
    };
    return {
      sent,
      slot: { ...texts, travels: (value) => typeof value === "string" && value !== "" },
      asRead: String,
    };
  }
  if (format !== "multipart") return { sent, slot, asRead: (value) => value };
  const asFile = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(asFile)
      : typeof value === "string"
        ? new File([value], "sample.bin", { type: BYTES })
        : value;
  const asRead = (value: unknown): unknown =>
    Object.fromEntries(
      Object.entries(asObject(value)).map(([name, field]) => [
        name,
        uploadedFiles(reader, content, name).length > 0 ? asFile(field) : field,
      ]),
    );
  return { sent, slot, asRead };
}
