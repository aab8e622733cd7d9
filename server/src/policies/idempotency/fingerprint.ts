import { createHash, hash } from "node:crypto";
import { unescape as decode } from "node:querystring";
import { type Contract, isRange, type Operation } from "@specbound/contract";
import { createSchemaCompiler } from "@specbound/contract/schema";
import { type RawRequest, singleHeader } from "../../core/message.js";

/** A digest of each header and cookie that is part of the request, by location and name. */
export type ParameterDigests = Readonly<Record<string, string>>;

// A retry sends these anew: they say who calls, or how and when the request travels, and not what it asks for.
const OF_THE_ATTEMPT =
  /^(idempotency-key|(x-)?(request|correlation)-id|trace(parent|state)|baggage|sentry-trace|b3|x-b3-.*|x-amzn-trace-id|x-cloud-trace-context|(x-)?signature(-.*)?|x-(timestamp|nonce)|x-(csrf|xsrf)-token|(proxy-)?authorization|cookie|content-(type|length|encoding)|date|user-agent|x-forwarded-.*)$/;

const FLUSH_LENGTH = 16_384;

/**
 * Hashes the body as parsed: a retry may order its fields differently, or have a new multipart boundary. It is read
 * at once, before defaults are filled in; the function that is returned adds the content of its files.
 */
export function startFingerprint({ method, url }: RawRequest, body: unknown): () => Promise<Buffer> {
  const files: Blob[] = [];
  const digest = createHash("sha256");
  let text = JSON.stringify([method, url]);
  const flush = (): void => {
    digest.update(text);
    text = "";
  };
  const addMember = (holder: object, key: string | number): void => {
    text += typeof key === "number" ? `"${key}"` : JSON.stringify(key);
    add(Reflect.get(holder, key));
  };
  // Stored fingerprints have the items of a list in the order of their indexes as text: 0, 1, 10, 11, 2.
  const addItems = (list: readonly unknown[], first: number): void => {
    for (let index = first; index < Math.min(first + 10, list.length); index++) {
      if (index in list) addMember(list, index);
      if (index > 0) addItems(list, index * 10);
    }
  };
  const add = (value: unknown): void => {
    if (text.length > FLUSH_LENGTH) flush();
    if (typeof value !== "object" || value === null) {
      text += `${JSON.stringify(value)},`;
    } else if (value instanceof Uint8Array) {
      text += `bytes ${value.length}:`;
      flush();
      digest.update(value);
    } else if (value instanceof Blob) {
      text += `file ${JSON.stringify(["name" in value ? value.name : "", value.type, value.size])}`;
      files.push(value);
    } else {
      text += Array.isArray(value) ? "[" : "{";
      if (Array.isArray(value)) addItems(value, 0);
      else for (const key of Object.keys(value).sort()) addMember(value, key);
      text += "}";
    }
  };
  add(body);
  flush();
  return async () => {
    for (const file of files) digest.update(Buffer.from(await file.arrayBuffer()));
    return digest.digest();
  };
}

/**
 * Reads an operation's declared headers and cookies as they were sent, and the media type where it takes several.
 * `sharesPath` adds the version. `salt` keeps equal values from showing.
 */
export function parameterDigests(
  contract: Contract,
  { parameters, requestBody }: Operation,
  sharesPath: boolean,
): (request: RawRequest, salt: string) => ParameterDigests {
  const carriers = new Set(
    [...contract.schemes.values()].map(({ carrier }) => `${carrier?.in} ${carrier?.name}`),
  );
  const readers = new Map<string, (request: RawRequest) => unknown>();
  for (const { in: place, name, schema } of parameters) {
    const label = `${place} ${name}`;
    if (carriers.has(label)) continue;
    if (place === "header" && !OF_THE_ATTEMPT.test(name))
      readers.set(label, (request) => singleHeader(request, name));
    if (place !== "cookie") continue;
    // An exploded object travels as a cookie for each of its properties.
    const names = [name, ...createSchemaCompiler(contract).outline(schema).names].sort();
    readers.set(label, (request) => cookiesNamed(request, names));
  }
  // The same JSON means one thing as a whole document and another as a merge patch.
  if (requestBody?.content.some(({ mediaType }, index) => index > 0 || isRange(mediaType)))
    readers.set("header content-type", ({ headers }) =>
      headers["content-type"]?.split(";", 1)[0]?.trim().toLowerCase(),
    );
  // Another version's stored bytes would mislead. Only the major counts, so that a retry survives a minor release.
  if (sharesPath)
    readers.set("header api-version", () => contract.version.replace(/^(\d+)\.\d+\.\d+.*/, "$1"));
  return (request, salt) =>
    Object.fromEntries(
      [...readers].map(([label, read]) => [
        label,
        hash("sha256", JSON.stringify([salt, read(request)]), "base64url").slice(0, 22),
      ]),
    );
}

function cookiesNamed({ headers }: RawRequest, names: readonly string[]): string[] {
  const pairs = (headers.cookie ?? "").split(";").map((pair) => pair.trim());
  return names.flatMap((name) => pairs.filter((pair) => decode(pair).startsWith(`${name}=`)));
}

/** Compares those that both releases declare, so that a retry survives a new or dropped parameter. */
export function differingParameter(stored: ParameterDigests, sent: ParameterDigests): string | undefined {
  return Object.keys(sent).find((name) => Object.hasOwn(stored, name) && stored[name] !== sent[name]);
}
