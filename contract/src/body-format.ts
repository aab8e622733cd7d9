import type { Outline } from "./schema/outline.js";

/** What a request body is read into. */
export type BodyFormat = "json" | "form" | "multipart" | "text" | "bytes";

const NEVER_TEXT = /^(image|audio|video|font)\/|[/+](octet-stream|pdf|g?zip)$/;

/**
 * How a body that arrives as `sent` is read, under the `declared` media type and its schema. Both types are in lower
 * case and without parameters. The runtime reads by this rule, and handlers are typed by it.
 */
export function bodyFormat(declared: string, sent: string, schema: Outline): BodyFormat {
  const isJson = /[/+]json$/.test(sent);
  if (schema.binary && (declared.includes("*") || !isJson)) return "bytes";
  if (isJson) return "json";
  if (schema.has("string") && !schema.has("object") && !NEVER_TEXT.test(sent)) return "text";
  if (sent === "application/x-www-form-urlencoded") return "form";
  if (sent === "multipart/form-data") return "multipart";
  return isTextType(sent) ? "text" : "bytes";
}

/** Whether a media type is text whatever its schema says. */
export function isTextType(essence: string): boolean {
  return /^text\/|[/+-](xml|yaml)$/.test(essence);
}
