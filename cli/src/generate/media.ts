import type { Content, Contract, JsonObject } from "@specbound/contract";
import { facetsOf, possibleFacetsOf, propertiesOf } from "./types/facets.js";

/** How a body travels, which decides its type in handlers and in the SDK. */
export type BodyKind = "json" | "form" | "multipart" | "text" | "binary";

export function bodyKind(contract: Contract, { mediaType, schema }: Content): BodyKind {
  const type = essence(mediaType);
  if (/[/+]json$/.test(type)) return "json";
  if (type === "application/x-www-form-urlencoded") return "form";
  if (type === "multipart/form-data") return "multipart";
  if (/^text\/|[/+](xml|yaml)$/.test(type)) return "text";
  if (type !== "*/*" && type !== "application/*") return "binary";
  // Some frameworks write a range for every body; the schema then tells what is meant.
  const structured = facetsOf(contract, schema).some(
    (facet) => facet.properties ?? facet.oneOf ?? facet.anyOf ?? (facet.type && facet.type !== "string"),
  );
  return structured ? "json" : "binary";
}

/** A media type in lower case and without its parameters. */
export function essence(mediaType: string): string {
  return mediaType.replace(/;.*/s, "").trim().toLowerCase();
}

/** The schemas of a multipart body that stand for files. */
export function uploadedFiles(contract: Contract, content: Content): JsonObject[] {
  if (bodyKind(contract, content) !== "multipart") return [];
  const fields = [...propertiesOf(possibleFacetsOf(contract, content.schema)).values()]
    .flat()
    .flatMap((field) => possibleFacetsOf(contract, field));
  const items = fields.flatMap((field) => possibleFacetsOf(contract, field.items));
  return [...fields, ...items].filter(
    ({ type = "string", format, contentMediaType, contentEncoding }) =>
      format === "binary" || (type === "string" && contentMediaType && !contentEncoding),
  );
}
