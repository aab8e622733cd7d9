import { validateHeaderName, validateHeaderValue } from "node:http";
import { asObject, isJson, isObject, type Parameter, parseMediaType } from "@specbound/contract";
import { setMember } from "@specbound/contract/schema";
import type { HandlerResult, ReplyHeaders } from "../../../core/message.js";

/** A handler's headers as text, under lower-case names. Throws for what HTTP cannot carry, such as a line break. */
export function writeHeaders(given: HandlerResult["headers"], declared: readonly Parameter[]): ReplyHeaders {
  const headers: ReplyHeaders = {};
  if (!given) return headers;
  for (const [written, value] of entriesOf(given)) {
    if (value === undefined || value === null) continue;
    const name = written.toLowerCase();
    const text = writeHeader(
      name,
      value,
      declared.find((each) => each.name === name),
    );
    validateHeaderName(name);
    validateHeaderValue(name, String(text));
    setMember(headers, name, text);
  }
  return headers;
}

// A fetch response's headers say how it travelled, which is not how this one will.
const OF_ONE_HOP = ["connection", "keep-alive", "transfer-encoding", "content-length"];

export function entriesOf(
  given: NonNullable<HandlerResult["headers"]>,
): Iterable<readonly [string, unknown]> {
  if (!isIterable(given)) return Object.entries(given);
  // Not `instanceof`: fetch libraries bring a class of their own.
  if (!("getSetCookie" in given)) return given;
  const cookies = given.getSetCookie();
  // `fetch` decodes a body, and leaves the header that says how it was encoded.
  const stale = isFetched(given) ? [...OF_ONE_HOP, "content-encoding"] : OF_ONE_HOP;
  return [
    ...[...given].filter(([name]) => name !== "set-cookie" && !stale.includes(name)),
    ["set-cookie", cookies.length > 0 ? cookies : undefined],
  ];
}

/** Only the headers of a received response refuse every change, even one that changes nothing. */
function isFetched(headers: Headers): boolean {
  try {
    headers.delete("specbound-absent");
    return false;
  } catch {
    return true;
  }
}

function isIterable(given: object): given is Headers | ReadonlyMap<string, unknown> {
  return Symbol.iterator in given;
}

function writeHeader(name: string, value: unknown, header: Parameter | undefined): string | string[] {
  if (header?.mediaType !== undefined && isJson(parseMediaType(header.mediaType))) return asciiJson(value);
  if (value instanceof Date)
    return asObject(header?.schema).format === "date-time" ? value.toISOString() : value.toUTCString();
  // Cookies hold commas of their own, so each needs its own line.
  if (Array.isArray(value)) return name === "set-cookie" ? value.map(String) : value.join(",");
  if (!isObject(value) || value instanceof URL) return String(value);
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${key}${header?.explode ? "=" : ","}${member}`)
    .join(",");
}

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
