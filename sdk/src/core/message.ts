import { plainJson } from "./bodies.js";
import type { Message, Operation, Params, Server, Style } from "./operation.js";
import type { CallOptions, ClientOptions } from "./options.js";
import { randomId } from "./random.js";
import { entriesOf, repeated, simple } from "./styles.js";

type Group = Exclude<keyof Params, "body">;

/** Builds a call's request once, so that each attempt sends the same bytes and the same idempotency key. */
export const buildMessage = (
  server: Server,
  operation: Operation,
  params: Params,
  options: CallOptions,
  client: ClientOptions,
): Message => {
  const write = (
    group: Group,
    usual: Style,
    encode: (text: string) => string = encodeURIComponent,
  ): Map<string, string> =>
    new Map(
      entriesOf(params[group]).map(([name, value]) => [
        name,
        (operation.styles?.[`${group}.${name}`] ?? usual)(name, value, encode),
      ]),
    );
  const pairs = (group: Group, before?: string): string =>
    [before, ...write(group, repeated).values()].filter(Boolean).join("&");

  const values = write("path", simple);
  const path = operation.path.replace(/[^/?]*\{[^/?]*/g, (template) => {
    // No style leaves a NUL as it is, so that can stand for a missing value.
    const segment = template.replace(/\{(.*?)\}/g, (_, name) => values.get(name) || "\0");
    if (/\0|^(\.|%2e){1,2}$/i.test(segment))
      throw new TypeError(`The path value for ${template} must not be empty, "." or "..".`);
    return segment;
  });
  const url = locate(server, operation, options.baseUrl, path);
  url.search = pairs("query", url.search);

  const headers = new Headers();
  const layers = [
    {
      accept: operation.accept ?? "application/json",
      "idempotency-key": operation.idempotencyKey && randomId(),
    },
    client.headers,
    // `Headers` would drop the white space around a value, so this gives one that `setHeader` refuses.
    Object.fromEntries(write("headers", simple, (text) => (text === text.trim() ? text : "\0"))),
    {
      // Only a call's own header can choose the media type.
      "content-type": params.body === undefined ? undefined : "",
      cookie: pairs("cookies").replace(/&/g, "; ") || undefined,
      "x-tenant-id": options.tenant,
      "idempotency-key": options.idempotencyKey,
    },
    options.headers === client.headers ? {} : options.headers,
  ];
  for (const [name, value] of layers.flatMap(entriesOf)) setHeader(headers, name, String(value));
  const [type, body] =
    params.body === undefined ? [] : (operation.body ?? plainJson)(params.body, headers.get("content-type"));
  if (type) headers.set("content-type", type);
  return { method: operation.method, url, headers, body };
};

export const setHeader = (headers: Headers, name: string, value: string): void => {
  try {
    headers.set(name, value);
  } catch {
    // The platform's own error quotes the value, which may be a secret.
    throw new TypeError(`The ${name} header cannot have this value.`);
  }
};

export const locate = (api: Server, operation: Operation, baseUrl: string | undefined, path: string): URL => {
  let base = baseUrl?.replace(/\/+$/, "") ?? api.origin;
  if (baseUrl === undefined || /\/\/[^/]+$/.test(baseUrl)) base += api.basePath;
  base = operation.server?.(base, api, baseUrl) ?? base;
  try {
    // Only a browser has a location, and only its types declare one.
    const url = new URL(base + path, (globalThis as { location?: { href: string } }).location?.href);
    if (url.host) return url;
  } catch {
    // The same advice fits a URL that cannot be parsed and one without a host.
  }
  throw new TypeError(`baseUrl must be a URL such as https://example.com${api.basePath}.`);
};
