import { asObject, asString, isObject, parsePointer, type Schema } from "@specbound/contract";

/** A sample as plain elements, under the name of its schema. Attributes and wrappers need an example. */
export function writeXml(value: object, schema: Schema): string {
  const { xml, $ref } = asObject(schema);
  const root = asString(asObject(xml).name) ?? parsePointer(asString($ref) ?? "")?.at(-1) ?? "response";
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element(root, Array.isArray(value) ? { item: value } : value)}`;
}

function element(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => element(name, item)).join("");
  const tag = name.replace(/[^\w.-]/g, "_").replace(/^(?![a-z_])/i, "_");
  const inner = isObject(value)
    ? Object.entries(value)
        .map(([key, member]) => element(key, member))
        .join("")
    : String(value ?? "")
        .replaceAll("&", "&amp;")
        .replaceAll("<", "&lt;")
        .replaceAll(">", "&gt;");
  return `<${tag}>${inner}</${tag}>`;
}
