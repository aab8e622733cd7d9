import { unescape as decode } from "node:querystring";
import type { Call } from "./call.js";

// Shorter values are in every sentence. Longer ones are found by their parts, since messages cut them short.
const SHORTEST = 4;
const PART = 12;

/**
 * The text without what the request's body, query, cookies and credentials hold. Takes one pass over those. One that
 * `isCut` may end in too little of a value to know it by, and loses its end. Property names count only `withNames`.
 */
export function withoutRequestValues(
  text: string,
  { request, input }: Call,
  isCut: boolean,
  withNames = false,
): string {
  const { authorization = "", cookie = "" } = request.headers;
  const sent = [...request.query.split("&"), ...cookie.split(";")].map((pair) =>
    pair.slice(pair.indexOf("=") + 1),
  );
  // An authenticator may read its credential from any header, but people name those alike.
  const withheld = Object.entries(request.headers).filter(
    ([name]) => /key|token|secret|signature|password/.test(name) && name !== "idempotency-key",
  );
  const pending: unknown[] = [
    input.body,
    input.query,
    sent,
    sent.map((value) => decode(value)),
    authorization.replace(/^\S+ +/, ""),
    withheld.map(([, value]) => value),
  ];

  const places = placesOfParts(text);
  const hidden = new Uint8Array(text.length);
  const hide = (value: string): void => {
    const length = Math.min(value.length, PART);
    for (let start = 0; length >= SHORTEST && start + length <= value.length; start++) {
      const part = value.slice(start, start + length);
      for (const place of places.get(part) ?? []) hidden.fill(1, place, place + length);
      places.delete(part);
    }
  };
  const seen = new Set<object>();
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value === "number") hide(String(value));
    // PostgreSQL folds what it takes for a name to lower case.
    else if (typeof value === "string")
      for (const form of new Set([value, value.toLowerCase(), JSON.stringify(value).slice(1, -1)]))
        hide(form);
    else if (Buffer.isBuffer(value)) hide(value.toString("utf8", 0, 65_536));
    else if (value instanceof Blob) pending.push(Reflect.get(value, "name"));
    else if (typeof value === "object" && value !== null && !seen.has(value)) {
      seen.add(value);
      for (const member of Object.values(value)) pending.push(member);
      if (withNames && !Array.isArray(value)) pending.push(Object.keys(value).flatMap(asIdentifiers));
    }
  }
  return (isCut ? text.slice(0, -PART) : text).replace(/./gs, (unit, at: number) =>
    hidden[at] ? (hidden[at - 1] ? "" : "[redacted]") : unit,
  );
}

/** Kysely splits a name at dots and at " as ", and its CamelCasePlugin writes it in snake case. */
function asIdentifiers(name: string): string[] {
  const parts = name.split(/\.| as /).map((part) => part.trim());
  return [...new Set([name, ...parts, ...parts.map((part) => part.replace(/(?<=[^A-Z])[A-Z]/g, "_$&"))])];
}

/** Where each stretch of the text starts. A short one counts only as whole words: "test" is not in "latest". */
function placesOfParts(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  const isEdge = (at: number): boolean => !/^[a-z\d]{2}$/i.test(text.slice(Math.max(0, at - 1), at + 1));
  for (let start = 0; start < text.length; start++) {
    for (let length = SHORTEST; length <= PART && start + length <= text.length; length++) {
      if (length < PART && !(isEdge(start) && isEdge(start + length))) continue;
      const part = text.slice(start, start + length);
      places.set(part, [...(places.get(part) ?? []), start]);
    }
  }
  return places;
}
