import {
  asArray,
  asObject,
  asString,
  type Contract,
  type JsonObject,
  type Operation,
  type Parameter,
  serverPath,
  valueAt,
} from "@specbound/contract";
import { essence } from "../media.js";
import { PARAMETER_GROUPS } from "../operation-parts.js";
import { block, quote } from "../source-text.js";
import { facetsOf } from "../types/facets.js";
import type { CoreImports } from "./core-imports.js";
import { type Choice, requestChoice, successes } from "./wire.js";

const LONGEST_INLINE = 80;

/** An object literal from printed keys and values, on one line if it is short. Unset values are left out. */
export function objectLiteral(members: Readonly<Record<string, string | undefined>>): string {
  const lines = Object.entries(members).flatMap(([key, value]) => (value ? [`${key}: ${value}`] : []));
  const inline = `{ ${lines.join(", ")} }`;
  return inline.length <= LONGEST_INLINE && !inline.includes("\n")
    ? inline
    : block(lines.map((line) => `${line},`));
}

const list = (items: readonly unknown[]): string =>
  `[${items.map((item) => (Array.isArray(item) ? list(item) : quote(item))).join(", ")}]`;

/** The expression that makes an operation's method: what the core needs to know about it. */
export function methodExpression(
  contract: Contract,
  operation: Operation,
  security: string | undefined,
  core: CoreImports,
): string {
  const { document } = contract;
  const pathItem = asObject(valueAt(document, operation.at.slice(0, -1)));
  const owner = [operation.definition, pathItem].find((each) => serverPath(each) !== undefined);
  const choice = requestChoice(contract, operation);
  const method = `operation(${objectLiteral({
    method: quote(operation.method),
    path: quote(operation.path),
    server: owner && serverLiteral(originOf(owner) || originOf(document), operation.basePath),
    security,
    styles: stylesOf(operation),
    body: choice && encoderOf(choice, operation, core),
    ...readingOf(contract, operation),
    idempotencyKey: operation.idempotency && "true",
  })})`;
  return operation.pagination ? core.call("paged", method, paginationOf(contract, operation)) : method;
}

export function serverLiteral(origin: string, basePath: string): string {
  return objectLiteral({ origin: quote(origin), basePath: quote(basePath) });
}

/** The origin of the owner's first server, with its variables at their defaults; empty for a relative one. */
export function originOf(owner: JsonObject): string {
  const server = asObject(asArray(owner.servers)[0]);
  const url = asString(server.url)?.replace(/\{([^}]*)\}/g, (whole, name: string) =>
    String(valueAt(server, ["variables", name, "default"]) ?? whole),
  );
  const [origin = ""] = /^(https?:)?\/\/[^/?#]+/i.exec(url ?? "") ?? [];
  return origin.startsWith("//") ? `https:${origin}` : origin;
}

function stylesOf({ parameters }: Operation): string | undefined {
  const unusual = PARAMETER_GROUPS.flatMap(([group, location]) =>
    parameters.flatMap((each) => {
      const style = each.in === location ? unusualStyle(each) : undefined;
      return style ? [[quote(`${group}.${each.name}`), list(style)]] : [];
    }),
  );
  return unusual.length > 0 ? objectLiteral(Object.fromEntries(unusual)) : undefined;
}

function unusualStyle({ in: location, style, explode, mediaType }: Parameter): unknown[] | undefined {
  if (mediaType !== undefined) return /[/+]json$/.test(essence(mediaType)) ? ["json"] : undefined;
  const isNamed = location === "query" || location === "cookie";
  const name = style === "cookie" ? "form" : style;
  return name === (isNamed ? "form" : "simple") && explode === isNamed ? undefined : [name, explode];
}

function encoderOf(
  { kind, content }: Choice,
  { requestBody }: Operation,
  core: CoreImports,
): string | undefined {
  const { mediaType } = content;
  const isRange = mediaType.includes("*");
  if (kind === "json") {
    return isRange || mediaType === "application/json" ? undefined : core.call("json", quote(mediaType));
  }
  if (kind === "text" || kind === "binary") {
    const fallback = kind === "text" ? "text/plain" : "application/octet-stream";
    const anyType = isRange || (requestBody?.content.length ?? 0) > 1;
    return core.call("raw", quote(isRange ? fallback : mediaType), ...(anyType ? ["true"] : []));
  }
  const fields = Object.entries(asObject(content.definition.encoding)).flatMap(([name, encoding]) => {
    const setting = kind === "form" ? fieldStyle(asObject(encoding)) : partType(asObject(encoding));
    return setting ? [[name, setting]] : [];
  });
  return core.call(kind, ...(fields.length > 0 ? [list(fields)] : []));
}

function fieldStyle({ style, explode, contentType }: JsonObject): unknown[] | undefined {
  if (style !== undefined || explode !== undefined)
    return [style ?? "form", explode ?? (style ?? "form") === "form"];
  return /[/+]json$/.test(essence(asString(contentType) ?? "")) ? ["json"] : undefined;
}

function partType({ contentType }: JsonObject): string | undefined {
  const types = asString(contentType)?.split(",").map(essence) ?? [];
  return types.find((type) => /^[\w.+-]+\/[\w.+-]+$/.test(type));
}

function readingOf(contract: Contract, operation: Operation): { accept?: string; read?: string } {
  const forms = successes(contract, operation).filter(({ reading }) => reading !== "none");
  const readings = new Set(forms.map(({ reading }) => reading));
  const types = forms.map(({ reading, content }) =>
    reading === "json" && content?.mediaType.includes("*") ? "application/json" : content?.mediaType,
  );
  const accept = [...new Set(types)].join(", ") || "*/*";
  const [only = "auto"] = readings;
  const read = readings.size > 1 ? "auto" : only;
  return {
    accept: accept === "application/json" ? undefined : quote(accept),
    read: read === "json" || forms.length === 0 ? undefined : quote(read),
  };
}

function paginationOf(contract: Contract, { pagination, parameters }: Operation): string {
  const { schema } =
    parameters.find((each) => each.in === "query" && each.name === pagination?.parameter) ?? {};
  const facets = facetsOf(contract, schema);
  const stated = [...facets.map((facet) => facet.default), ...facets.map((facet) => facet.minimum)];
  const first = stated.find(Number.isInteger) ?? (pagination?.type === "page" ? 1 : 0);
  const members = { ...pagination, ...(pagination?.type !== "cursor" && { first }) };
  return objectLiteral(
    Object.fromEntries(Object.entries(members).map(([key, value]) => [key, quote(value)])),
  );
}
