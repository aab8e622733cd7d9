import type { IncomingHttpHeaders } from "node:http";
import {
  asObject,
  asString,
  type Content,
  type Contract,
  dereference,
  ERROR_STATUS,
  type ErrorCode,
  FORM,
  isImplied,
  isJson,
  isObject,
  isRange,
  isSequence,
  type Operation,
  type Parameter,
  parseMediaType,
  type Response,
  type Schema,
} from "@specbound/contract";
import type { ExactJson } from "@specbound/contract/load";
import { createResponseFilters, createSchemaCompiler } from "@specbound/contract/schema";
import { createSampler } from "@specbound/rules/diff";
import type { HandlerResult } from "@specbound/server/internal";
import { ApiError } from "@specbound/server/internal";
import { choose } from "./choose.js";
import { endOfList, isLaterPage } from "./pages.js";
import { asStream, sampleItems } from "./streams.js";
import { writeXml } from "./xml.js";

type Answers = (
  operation: Operation,
  headers: IncomingHttpHeaders,
  query: Record<string, unknown>,
) => HandlerResult;

const IMPLIED_REFUSALS: Readonly<Record<number, readonly [ErrorCode, Record<string, string>?]>> = {
  400: ["IDEMPOTENCY_KEY_REQUIRED"],
  401: ["UNAUTHENTICATED", { "www-authenticate": "Bearer" }],
  403: ["INSUFFICIENT_SCOPE"],
  409: ["IDEMPOTENCY_IN_PROGRESS", { "retry-after": "1" }],
  422: ["VALIDATION_FAILED"],
  429: ["RATE_LIMITED", { "retry-after": "1" }],
};

// An example of one of these would break the framing, or send a client after a next page for ever.
const NOT_MOCKED = /^(content-length|content-encoding|transfer-encoding|connection|trailer|upgrade|link)$/;

/** What the mock says to a valid request: the spec's example, or else a sample of its schema. */
export function createAnswers(
  contract: Contract,
  toJson: ExactJson = (value) => JSON.stringify(value),
): Answers {
  const sampler = createSampler(contract);
  const compiler = createSchemaCompiler(contract);
  const filters = createResponseFilters(contract);

  /** A body with an integer that the runtime would round, written out here. */
  const unrounded = (body: unknown, { schema }: Content): Buffer | undefined => {
    if (toJson(body) === JSON.stringify(body)) return undefined;
    return Buffer.from(toJson(filters.body(schema)?.(body) ?? body));
  };

  /** A sampled error says the status that it is sent with, if its schema allows that. */
  const withStatus = (body: unknown, schema: Schema, status: number): unknown => {
    if (!isObject(body)) return body;
    const validate = compiler.compile(schema, "response");
    const changed = ["status", "statusCode"]
      .filter((name) => typeof body[name] === "number")
      .reduce((all, name) => Object.assign(all, { [name]: status }), { ...body });
    return validate(changed).length === 0 ? changed : body;
  };

  const exampleOf = (owner: Content | Parameter, name?: string, status = 0): unknown => {
    const { definition, at, schema } = owner;
    if (name === undefined && definition.example !== undefined) return definition.example;
    for (const [key, entry] of Object.entries(asObject(definition.examples))) {
      if (name !== undefined && key !== name) continue;
      const example = asObject(dereference(contract.document, entry, [...at, "examples", key]).value);
      const value = [example.value, example.dataValue, example.serializedValue].find(
        (each) => each !== undefined,
      );
      if (value !== undefined) return value;
    }
    const sample = (each: Schema): unknown => sampler.sample(each, "response");
    const hasOwn = compiler.reader.parts(schema).some((part) => part.example ?? part.examples);
    const items = "in" in owner || hasOwn ? undefined : sampleItems(compiler.reader, owner, sample);
    const sampled = items ?? sample(schema);
    return status >= 400 && !hasOwn ? withStatus(sampled, schema, status) : sampled;
  };

  const headersOf = (response: Response | undefined): Record<string, unknown> => {
    const declared = response?.headers.filter(
      (header) => !isImplied(header) && /^[\w.-]+$/.test(header.name) && !NOT_MOCKED.test(header.name),
    );
    const fit = (value: unknown): unknown =>
      typeof value === "string"
        ? value.trim().replace(/[^ -~]+/g, (run) => encodeURI(Buffer.from(run).toString()))
        : typeof value === "number"
          ? toJson(value)
          : value;
    return Object.fromEntries(declared?.map((header) => [header.name, fit(exampleOf(header))]) ?? []);
  };

  // The runtime's own schema needs no example: the runtime can write one, with the right status.
  const isOurError = ({ definition, schema, schemaAt }: Content): boolean =>
    (definition.example ?? definition.examples) === undefined &&
    isImplied({ definition: asObject(dereference(contract.document, schema, schemaAt).value) });

  return (operation, requestHeaders, query) => {
    const { status, response, content, example } = choose(operation, requestHeaders);
    const [code = codeOf(status), implied] =
      (response && isImplied(response) && IMPLIED_REFUSALS[status]) || [];
    const headers = { ...headersOf(response), ...implied };
    if (status >= 400 && content && isOurError(content)) {
      const data = code === "VALIDATION_FAILED" ? { issues: [] } : undefined;
      const message = asString(response?.definition.description) ?? code;
      const written = Object.fromEntries(
        Object.entries(headers).map(([name, value]) => [name, String(value)]),
      );
      throw new ApiError(code, message, { status, headers: written, data });
    }
    if (!content) return { status, headers };
    const outline = compiler.outline(content.schema);
    const type = parseMediaType(content.mediaType);
    let body = exampleOf(content, example, status);
    if (isJson(type) && typeof body === "string" && !outline.has("string")) body = parsedIfJson(body);
    if (status < 300 && example === undefined && isLaterPage(operation, query, compiler))
      body = endOfList(operation, body, compiler.compile(content.schema, "response"));
    const exact = isJson(type) || isRange(type) ? unrounded(body, content) : undefined;
    const exactType = isRange(type) ? "application/json" : content.mediaType;
    if (exact) return { status, headers: { ...headers, "content-type": exactType }, body: exact };
    if (isRange(type)) return { status, headers, body };
    return {
      status,
      headers: { ...headers, "content-type": content.mediaType },
      body: asSendable(body, content),
    };
  };
}

function codeOf(status: number): string {
  const codes = Object.entries(ERROR_STATUS).filter(([, each]) => each === status);
  // Of several, these two are the ones that a handler would throw.
  return (
    codes.find(([code]) => code === "FORBIDDEN" || code === "CONFLICT")?.[0] ?? codes[0]?.[0] ?? "REFUSED"
  );
}

// Designers often paste a JSON example as a string.
function parsedIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The runtime sends a structure only in formats that it knows. */
function asSendable(body: unknown, { mediaType, schema }: Content): unknown {
  const type = parseMediaType(mediaType);
  if (isJson(type)) return body ?? null;
  if (isSequence(type)) return asStream(body, type);
  if (typeof body !== "object" || body === null) return body ?? "";
  if (type.essence === FORM && !Array.isArray(body)) return body;
  return type.essence.endsWith("xml") ? writeXml(body, schema) : JSON.stringify(body);
}
