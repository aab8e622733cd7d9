import {
  idempotencyExtension,
  mcpExtension,
  publishableExtension,
  rateLimitExtension,
  scopesExtension,
} from "../extensions/built-in.js";
import { readExtension } from "../extensions/extension.js";
import { paginationExtension } from "../extensions/pagination.js";
import type { Bucket, Settings } from "../extensions/settings.js";
import { readSunset, type Sunset } from "../extensions/sunset.js";
import { asArray, asObject, isObject, type JsonObject, type JsonPath, valueAt } from "../json.js";
import type { Callback, Contract, Operation } from "../model.js";
import type { Located } from "../refs.js";
import { readObject, readParameters, readRequestBody, readResponses } from "./messages.js";
import { readSecurity } from "./security.js";

/** The keys of a path item that hold an operation. `query` is from OpenAPI 3.2. */
export const METHODS: readonly string[] = [
  "get",
  "put",
  "post",
  "delete",
  "options",
  "head",
  "patch",
  "trace",
  "query",
];

type Context = Pick<Contract, "document" | "settings" | "schemes" | "basePath">;

/** The path of the owner's first server URL, with its variables at their defaults. */
export function serverPath(owner: JsonObject): string | undefined {
  const server = asObject(asArray(owner.servers)[0]);
  if (typeof server.url !== "string") return undefined;
  const path = server.url
    .replace(/\{([^}]*)\}/g, (whole, name: string) =>
      String(valueAt(server, ["variables", name, "default"]) ?? whole),
    )
    .replace(/^([^/]*:)?\/\/[^/]*/, "")
    .replace(/[?#].*$/, "");
  return path
    .split("/")
    .filter((segment) => segment !== "" && segment !== ".")
    .map((segment) => `/${segment}`)
    .join("");
}

/** The operations of a map of path items: `paths`, `webhooks` or a callback. */
export function readOperations(
  context: Context,
  items: Located,
  enclosing: readonly unknown[] = [],
): Operation[] {
  const taken = new Set<string>();
  const operations: Operation[] = [];
  for (const [path, entry] of Object.entries(asObject(items.value))) {
    if (path.startsWith("x-")) continue;
    const layers = pathItemLayers(context, entry, [...items.at, path]);
    for (const [method, found] of new Map(layers.flatMap(operationsOf))) {
      // A callback may refer to the operation that it belongs to.
      if (enclosing.includes(found.value)) continue;
      const label = `${method} ${path}`;
      const { operationId: written } = found.value;
      const operationId =
        written === undefined || written === null || written === "" ? undefined : String(written);
      const id = operationId === undefined || taken.has(operationId) ? label : operationId;
      taken.add(id);
      const basePath = [...layers, found]
        .map(({ value }) => serverPath(value))
        .findLast((each) => each !== undefined);
      operations.push({
        id,
        operationId,
        method,
        path,
        label,
        basePath: basePath ?? context.basePath,
        parameters: readParameters(context.document, [...layers, found]),
        requestBody: readRequestBody(context.document, found),
        responses: readResponses(context.document, found),
        callbacks: readCallbacks(context, found, [...enclosing, found.value]),
        ...readPolicies(context, found),
        definition: found.value,
        at: found.at,
      });
    }
  }
  return operations;
}

// Unlike other references, a path item's `$ref` is merged with the fields beside it.
function pathItemLayers({ document }: Context, entry: unknown, at: JsonPath): Located<JsonObject>[] {
  const own = { value: asObject(entry), at };
  return own.value.$ref === undefined ? [own] : [readObject(document, entry, at), own];
}

function operationsOf({ value: item, at }: Located<JsonObject>): [string, Located<JsonObject>][] {
  const usual = Object.keys(item).filter((key) => METHODS.includes(key));
  const additional = Object.keys(asObject(item.additionalOperations));
  return [...usual.map((key) => [key]), ...additional.map((key) => ["additionalOperations", key])].flatMap(
    (path) => {
      const value = valueAt(item, path);
      return isObject(value) ? [[String(path.at(-1)).toUpperCase(), { value, at: [...at, ...path] }]] : [];
    },
  );
}

function readCallbacks(
  context: Context,
  operation: Located<JsonObject>,
  enclosing: readonly unknown[],
): Callback[] {
  return Object.entries(asObject(operation.value.callbacks)).flatMap(([name, entry]) => {
    const items = readObject(context.document, entry, [...operation.at, "callbacks", name]);
    return readOperations(context, items, enclosing).map((each) => ({ name, operation: each }));
  });
}

function readPolicies({ document, settings, schemes }: Context, operation: Located<JsonObject>) {
  const { value: definition } = operation;
  const scopes = readExtension(scopesExtension, definition) ?? [];
  const security = readSecurity(document, schemes, operation, scopes);
  const own = settings.extensions.filter(({ name }) => definition[name] !== undefined);
  return {
    security,
    isPublic: security.length === 0 || security.some((requirement) => requirement.schemes.length === 0),
    scopes,
    buckets: readBuckets(settings, definition),
    idempotency: readExtension(idempotencyExtension, definition),
    pagination: readExtension(paginationExtension, definition),
    deprecated: definition.deprecated === true || settings.deprecated !== undefined,
    sunset: earlier(readSunset(definition), settings.sunset),
    publishable: readExtension(publishableExtension, definition) ?? false,
    mcp: readExtension(mcpExtension, definition) ?? false,
    extensions: Object.fromEntries(own.map(({ name }) => [name, definition[name]])),
  } satisfies Partial<Operation>;
}

function earlier(own: Sunset | undefined, whole: Sunset | undefined): Sunset | undefined {
  return own && whole && whole.date < own.date ? whole : (own ?? whole);
}

function readBuckets({ buckets }: Settings, operation: JsonObject): Bucket[] {
  const names = readExtension(rateLimitExtension, operation) ?? [];
  return names === false
    ? []
    : [...new Set(["default", ...names])].flatMap((name) => buckets.get(name) ?? []);
}

/** Whether the method is safe in the sense of RFC 9110. */
export function onlyReads({ method }: Pick<Operation, "method">): boolean {
  return ["GET", "HEAD", "OPTIONS", "TRACE", "QUERY"].includes(method);
}
