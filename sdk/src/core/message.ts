import { json } from "./bodies.js";
import type { Message, Operation, Params, Server, Style } from "./operation.js";
import type { CallOptions, ClientOptions } from "./options.js";
import { randomId } from "./random.js";
import { encodeFully, entriesOf, serialize, toText } from "./styles.js";

/** Builds a call's request once, so that each attempt sends the same bytes and the same idempotency key. */
export function buildMessage(
  server: Server,
  operation: Operation,
  params: Params,
  options: CallOptions,
  { headers: clientHeaders }: ClientOptions,
): Message {
  const write = (group: string, name: string, value: unknown, encode?: (text: string) => string): string => {
    const usual: Style = group === "path" || group === "headers" ? ["simple"] : ["form", true];
    const style = operation.styles?.[`${group}.${name}`];
    return style?.[0] === "json"
      ? serialize(name, JSON.stringify(value), usual, encode)
      : serialize(name, value, style ?? usual, encode);
  };
  const pairs = (group: "query" | "cookies"): string[] =>
    entriesOf(params[group]).map(([name, value]) => write(group, name, value));

  const path = operation.path.replace(/[^/]*\{[^/]*/g, (template) => {
    const segment = template.replace(/\{(.*?)\}/g, (_, name: string) => {
      const value = new Map(entriesOf(params.path)).get(name) ?? "";
      return (
        write("path", name, value, /\}.*\{/.test(template) ? encodeFully : undefined) ||
        refuseSegment(template)
      );
    });
    return /^(\.|%2e){1,2}$/i.test(segment) ? refuseSegment(template) : segment;
  });
  const url = locate(server, operation, options.baseUrl, path);
  url.search = [url.search, ...pairs("query")].filter(Boolean).join("&");

  const [type, body] = params.body === undefined ? [] : (operation.body ?? json())(params.body);
  const headers = new Headers();
  const layers = [
    {
      accept: operation.accept ?? "application/json",
      "idempotency-key": operation.idempotencyKey && randomId(),
    },
    clientHeaders,
    Object.fromEntries(
      entriesOf(params.headers).map(([name, value]) => [name, write("headers", name, value, String)]),
    ),
    {
      "content-type": type,
      cookie: pairs("cookies").filter(Boolean).join("&").replaceAll("&", "; ") || undefined,
      "x-tenant-id": options.tenant,
      "idempotency-key": options.idempotencyKey,
    },
    options.headers === clientHeaders ? {} : options.headers,
  ];
  for (const [name, value] of layers.flatMap(entriesOf)) setHeader(headers, name, toText(value));
  return { method: operation.method, url, headers, body };
}

export function setHeader(headers: Headers, name: string, value: string): void {
  try {
    headers.set(name, value);
  } catch {
    // The platform's own error quotes the value, which may be a secret.
    throw new TypeError(`The ${name} header has a character that HTTP does not allow.`);
  }
}

function refuseSegment(template: string): never {
  throw new TypeError(`The path value for ${template} must not be empty, "." or "..".`);
}

function locate(api: Server, { server = api }: Operation, baseUrl: string | undefined, path: string): URL {
  let base = baseUrl?.replace(/\/+$/, "") ?? server.origin;
  if (baseUrl === undefined || /\/\/[^/]+$/.test(baseUrl)) base += server.basePath;
  else if (`${base}/`.endsWith(`${api.basePath}/`)) {
    base = base.slice(0, base.length - api.basePath.length) + server.basePath;
  }
  try {
    const url = new URL(base + path, Reflect.get(globalThis, "location")?.href);
    if (url.host) return url;
  } catch {
    // The same advice fits a URL that cannot be parsed and one without a host.
  }
  throw new TypeError(`baseUrl must be a URL such as https://example.com${api.basePath}.`);
}
