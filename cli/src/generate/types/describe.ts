import { asObject, asString, type JsonObject, quote, readSunset } from "@specbound/contract";
import type { Doc } from "../source-text.js";

/** The documentation of a schema or a parameter. Of several owners, the first that says a thing wins. */
export function describe(...owners: readonly unknown[]): Doc {
  const first = (key: string): unknown =>
    owners.map((each) => asObject(each)[key]).find((v) => v !== undefined);
  const fallback = first("default");
  return {
    paragraphs: [asString(first("description")) ?? asString(first("title"))],
    tags: {
      format: asString(first("format")),
      default: fallback === undefined ? undefined : quote(fallback),
      deprecated: owners.map((each) => deprecation(asObject(each))).find((text) => text !== undefined),
    },
  };
}

/** The text of the `@deprecated` tag, which may be empty; `undefined` for what is not deprecated. */
export function deprecation(owner: JsonObject): string | undefined {
  if (owner.deprecated !== true) return undefined;
  const sunset = readSunset(owner);
  if (!sunset) return "";
  return `May be removed from ${sunset.date.toISOString().slice(0, 10)}.${sunset.link ? ` See ${sunset.link}` : ""}`;
}
