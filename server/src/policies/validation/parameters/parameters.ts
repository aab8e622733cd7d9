import type { IncomingHttpHeaders } from "node:http";
import { type Operation, type Parameter, parametersOf } from "@specbound/contract";
import { type SchemaIssue, setMember } from "@specbound/contract/schema";
import type { ValidationIssue } from "../../../core/api-error.js";
import type { RawRequest, RequestInput } from "../../../core/message.js";
import type { Context } from "../context.js";
import { asIssues, locate, malformed } from "../refusals.js";
import { decodeForm, decodePercent } from "../text/decode.js";
import { decodeCookie, type Pairs, parseCookies, parsePairs } from "../text/pairs.js";
import type { Source } from "../text/styles.js";
import { decodeHeader, ParameterReader } from "./parameter.js";

export type PathValues = Readonly<Record<string, string>>;

/** The input while it is being put together. */
export type Draft = { -readonly [Part in keyof RequestInput]: RequestInput[Part] };

interface Sources {
  readonly path: PathValues;
  readonly header: IncomingHttpHeaders;
  readonly query?: Source;
  readonly cookie?: Source;
}

type Step = (sources: Sources, input: Draft, issues: ValidationIssue[]) => void;

const INPUT_PART = { path: "path", query: "query", header: "headers", cookie: "cookies" } as const;
const MISSING: readonly SchemaIssue[] = [{ path: [], message: "is required" }];

/** Reads an operation's parameters into a new input, adding what is wrong with them to `issues`. */
export function compileParameters(
  operation: Operation,
  context: Context,
): (request: RawRequest, pathValues: PathValues, issues: ValidationIssue[]) => Draft {
  const parameters = parametersOf(operation);
  const steps = parameters.map((parameter) => compileParameter(parameter, parameters, context));
  const hasQuery = parameters.some((each) => each.in === "query");
  const hasCookies = parameters.some((each) => each.in === "cookie");
  return (request, pathValues, issues) => {
    const headers = withoutCredentials(request.headers, context);
    const input: Draft = { path: {}, query: {}, headers, cookies: {}, body: undefined };
    if (steps.length === 0) return input;
    const maxDepth = context.limits.depth;
    const sources: Sources = {
      path: pathValues,
      header: request.headers,
      query: hasQuery ? { pairs: queryOf(request, context), decode: decodeForm, maxDepth } : undefined,
      cookie: hasCookies ? { pairs: cookiesOf(request, context), decode: decodeCookie, maxDepth } : undefined,
    };
    for (const step of steps) step(sources, input, issues);
    return input;
  };
}

export function withoutCredentials(
  headers: IncomingHttpHeaders,
  { credentials }: Context,
): Record<string, unknown> {
  const kept: Record<string, unknown> = {};
  for (const name of Object.keys(headers))
    if (!credentials.header.has(name)) setMember(kept, name, headers[name]);
  return kept;
}

export function queryOf({ query }: RawRequest, { limits }: Context): Pairs {
  const pairs = parsePairs(query, decodeForm, limits.parameters);
  if (!pairs) throw malformed(`The query has more than ${limits.parameters} parameters.`);
  return pairs;
}

export function cookiesOf({ headers }: RawRequest, { limits }: Context): Pairs {
  const pairs = parseCookies(headers.cookie ?? "", limits.parameters);
  if (!pairs) throw malformed(`The request has more than ${limits.parameters} cookies.`);
  return pairs;
}

function compileParameter(parameter: Parameter, all: readonly Parameter[], context: Context): Step {
  const { name, in: location, required, schema } = parameter;
  const reader = new ParameterReader(parameter, context);
  const read = compileRead(parameter, reader, all, context);
  const validate = context.compiler.compile(schema, "request", {
    fillDefaults: true,
    maxIssues: context.limits.issues,
  });
  const preset = reader.outline.default;
  const part = INPUT_PART[location];
  return (sources, input, issues) => {
    let found: readonly SchemaIssue[];
    try {
      const value = read(sources);
      if (value === undefined && !required) {
        // A header that counts as absent has been copied with the undeclared ones.
        if (Object.hasOwn(input[part], name)) delete input[part][name];
        if (preset !== undefined)
          setMember(input[part], name, typeof preset === "object" ? structuredClone(preset) : preset);
        return;
      }
      found = value === undefined ? MISSING : validate(value);
      setMember(input[part], name, value);
    } catch (error) {
      found = asIssues(error);
    }
    if (found.length > 0) issues.push(...locate(found, location, name));
  };
}

function compileRead(
  parameter: Parameter,
  reader: ParameterReader,
  all: readonly Parameter[],
  context: Context,
): (sources: Sources) => unknown {
  const { name, in: location } = parameter;
  if (location === "path") return ({ path }) => reader.fromText(path[name] ?? "", decodePercent);
  if (location === "header") {
    // Node's `fetch` sends `Accept-Language: *` unasked, and it means no preference.
    const silent = name === "accept-language" && !reader.outline.accepts("*") ? "*" : undefined;
    return ({ header }) => {
      const raw = Object.hasOwn(header, name) ? header[name] : undefined;
      return raw === undefined || raw === silent ? undefined : reader.fromText(String(raw), decodeHeader);
    };
  }
  const siblings = all.filter((each) => each !== parameter && each.in === location);
  const rivals = reader.outline.has("object") ? siblings.filter(isSpread) : [];
  const spread = new Set(rivals.flatMap((each) => [...context.compiler.outline(each.schema).names]));
  const isTaken = (written: string): boolean =>
    context.credentials[location].has(written) ||
    siblings.some((each) => written === each.name || written.startsWith(`${each.name}[`)) ||
    (spread.has(written) && !reader.outline.names.has(written));
  return (sources) => {
    const source = sources[location];
    return source && reader.fromPairs(source, isTaken);
  };
}

/** Whether an object's properties would each be a parameter of their own. */
function isSpread({ style, explode, mediaType }: Parameter): boolean {
  return explode && style !== "deepObject" && mediaType === undefined;
}
