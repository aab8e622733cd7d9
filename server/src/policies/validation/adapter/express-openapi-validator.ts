import { File } from "node:buffer";
import { parse as parseQuery } from "node:querystring";
import { Readable } from "node:stream";
import {
  asArray,
  asObject,
  type Contract,
  isJson,
  MULTIPART,
  type Operation,
  parametersOf,
  parseMediaType,
} from "@specbound/contract";
import { setMember } from "@specbound/contract/schema";
import express from "express";
import { middleware } from "express-openapi-validator";
import { type ValidationIssue, validationFailed } from "../../../core/api-error.js";
import type { RawBody, RawRequest } from "../../../core/message.js";
import { bodyLimit } from "../body/body.js";
import { inflate } from "../body/inflate.js";
import type { Context } from "../context.js";
import { cookiesOf, queryOf, withoutCredentials } from "../parameters/parameters.js";
import { asIssues, echo, locate, malformed, tooLarge, unsupported } from "../refusals.js";
import type { RequestReader } from "../request.js";
import { convert } from "../text/convert.js";
import { checkDepth } from "../text/json.js";
import { decodeCookie } from "../text/pairs.js";
import { operationDocument } from "./operation-document.js";

/** As much of an Express request as the parsers and the validator use. */
interface StandIn extends Readable {
  headers: RawRequest["headers"];
  query: Record<string, unknown>;
  cookies: Record<string, unknown>;
  params?: Record<string, unknown>;
  body?: unknown;
  files?: readonly { fieldname: string; originalname: string; mimetype: string; buffer: Buffer }[];
}

const APP = { param: () => {}, enabled: () => false };

/** Reads requests with Express's body parsers and express-openapi-validator, both at their defaults. */
export function compileWithAdapter(
  contract: Contract,
  operation: Operation,
  context: Context,
): RequestReader {
  const { limits } = context;
  const parameters = parametersOf(operation);
  const pathNames = parameters.filter((each) => each.in === "path").map(({ name }) => name);
  const apiSpec = operationDocument(
    contract,
    operation,
    `/${pathNames.map((name) => `{${name}}`).join("/")}`,
  );
  const limit = limits.bodyBytes;
  const typeOf = (request: Pick<RawRequest, "headers">) =>
    parseMediaType(request.headers["content-type"] ?? "");
  const parsers = [
    express.json({ limit, strict: false, type: (request) => isJson(typeOf(request)) }),
    express.urlencoded({ limit, extended: true, parameterLimit: limits.parameters }),
    express.text({ limit, type: "text/*" }),
    express.raw({ limit, type: (request) => typeOf(request).essence !== MULTIPART }),
  ];
  const validators = middleware({
    // The library's type for a document is narrower than what it reads.
    apiSpec: apiSpec as never,
    validateApiSpec: false,
    validateSecurity: false,
    fileUploader: { limits: { parts: limits.parts + 1, fieldSize: limit } },
  });
  const maxBytes = bodyLimit(operation, limits);
  const cookieOutlines = parameters
    .filter((each) => each.in === "cookie")
    .map(({ name, schema }) => [name, context.compiler.outline(schema)] as const);
  // The validator types only a copy of the cookies, which it then drops.
  const typedCookies = (cookies: StandIn["cookies"]): Record<string, unknown> =>
    Object.fromEntries(
      cookieOutlines.flatMap(([name, outline]) => {
        const sent = Object.hasOwn(cookies, name) ? cookies[name] : outline.default;
        if (sent === undefined) return [];
        try {
          return [[name, typeof sent === "string" ? convert(sent, outline, limits.depth) : sent]];
        } catch (error) {
          throw validationFailed(locate(asIssues(error), "cookie", name));
        }
      }),
    );

  return async (request, pathValues, witness) => {
    const raw = operation.requestBody ? await request.readBody(maxBytes) : Buffer.alloc(0);
    const path = `/${pathNames.map((name) => pathValues[name]).join("/")}`;
    const standIn = await createStandIn(request, path, raw, maxBytes, context);
    for (const each of parsers) if (standIn.body === undefined) await run(each, standIn, context);
    const bytes = Buffer.isBuffer(standIn.body) ? standIn.body : undefined;
    // The validator knows bytes only as a string.
    if (bytes) standIn.body = bytes.toString("latin1");
    checkDepth(standIn.body, limits.depth);
    // A multipart body is parsed only by the validator itself.
    if (standIn.body !== undefined) witness?.(bytes ?? standIn.body);
    for (const each of validators) await run(each, standIn, context);
    return {
      path: { ...standIn.params },
      query: { ...standIn.query },
      headers: withoutCredentials(standIn.headers, context),
      cookies: typedCookies(standIn.cookies),
      body: bytes ?? withFiles(standIn),
    };
  };
}

async function createStandIn(
  request: RawRequest,
  path: string,
  raw: RawBody,
  maxBytes: number,
  context: Context,
): Promise<StandIn> {
  const { "content-encoding": coding = "", "transfer-encoding": _framing, ...headers } = request.headers;
  const bytes = Buffer.isBuffer(raw) ? await inflate(raw, coding, maxBytes) : Buffer.alloc(0);
  if (bytes.length > 0) headers["content-length"] = String(bytes.length);
  else delete headers["content-length"];
  // Only for its limit: the query is parsed as Express parses it.
  queryOf(request, context);
  const query = parseQuery(request.query, "&", "=", { maxKeys: 0 });
  for (const name of context.credentials.query) delete query[name];
  const cookies = [...cookiesOf(request, context)].map(([name, [value]]) => [
    name,
    decodeCookie(String(value)),
  ]);
  const url = `${path}?${request.query}`;
  return Object.assign(Readable.from([bytes], { objectMode: false }), {
    app: APP,
    method: "POST",
    baseUrl: "",
    path,
    url,
    originalUrl: url,
    headers,
    query,
    cookies: Object.fromEntries(cookies),
    body: Buffer.isBuffer(raw) ? undefined : raw.parsed,
  });
}

async function run(step: (...args: never[]) => unknown, request: StandIn, context: Context): Promise<void> {
  const error = await new Promise((next) => Reflect.apply(step, undefined, [request, {}, next]));
  if (error) throw refusalFor(error, context);
}

function refusalFor(error: unknown, { limits }: Context): unknown {
  const { status, message, errors, type } = asObject(error);
  const text = echo(String(message));
  if (status === 413) return tooLarge(`The request is too large: ${text}.`);
  if (status === 415) return unsupported(`The body cannot be read: ${text}.`);
  if (type === "entity.parse.failed") return malformed("The body is not valid JSON.");
  // The library blames itself for a multipart body that breaks off.
  if (status === 500 && /form|part|boundary|charset/i.test(text))
    return malformed(`The body cannot be read: ${text}.`);
  if (status !== 400) return error;
  const issues = asArray(errors).slice(0, limits.issues).map(issueOf);
  return issues.length > 0 ? validationFailed(issues) : malformed(`The request cannot be read: ${text}.`);
}

const LOCATIONS = new Map<unknown, ValidationIssue["in"]>([
  ["params", "path"],
  ["query", "query"],
  ["headers", "header"],
  ["cookies", "cookie"],
]);

function issueOf(entry: unknown): ValidationIssue {
  const { path, message } = asObject(entry);
  const [, first, ...rest] = String(path).split("/");
  return { in: LOCATIONS.get(first) ?? "body", path: echo(rest.join(".")), message: echo(String(message)) };
}

/** The validator leaves an empty string where each file was. */
function withFiles({ body, files = [] }: StandIn): unknown {
  if (files.length === 0) return body;
  const fields = { ...asObject(body) };
  for (const name of new Set(files.map((each) => each.fieldname))) {
    const own = files
      .filter((each) => each.fieldname === name)
      .map((each) => new File([each.buffer], each.originalname, { type: each.mimetype }));
    setMember(fields, name, Array.isArray(fields[name]) ? own : own[0]);
  }
  return fields;
}
