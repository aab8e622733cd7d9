import { asArray, type Operation } from "@specbound/contract";
import { type SchemaReader, valuesOf } from "@specbound/contract/schema";
import { PARAMETER_GROUPS } from "../operation-parts.js";
import { propertyKey, quote } from "../source-text.js";
import { possibleParts, propertiesOf } from "../types/parts.js";
import { requestChoice } from "./wire.js";

const literal = (members: readonly (readonly [string, string])[]): string =>
  members.length > 0
    ? `{ ${members.map(([key, value]) => `${propertyKey(key)}: ${value}`).join(", ")} }`
    : "{}";

/** The least that a call needs, as source text. */
export function sampleParams(reader: SchemaReader, operation: Operation): string {
  const groups = PARAMETER_GROUPS.flatMap(([group, location]): [string, string][] => {
    const needed = operation.parameters.filter(
      (each) =>
        each.in === location && each.required && !(operation.idempotency && each.name === "idempotency-key"),
    );
    const members = needed.map(({ name, schema, definition: { example } }): [string, string] => [
      name,
      example === undefined ? sample(reader, schema, name) : quote(example),
    ]);
    return members.length > 0 ? [[group, literal(members)]] : [];
  });
  const choice = operation.requestBody?.required ? requestChoice(reader, operation) : undefined;
  const isRaw = choice?.kind === "text" || choice?.kind === "binary";
  if (choice) groups.push(["body", isRaw ? '"body"' : sample(reader, choice.content.schema, "body")]);
  return groups.length > 0 ? literal(groups) : "";
}

/** A small expression of the schema's type: its own example where it has one. */
function sample(reader: SchemaReader, schema: unknown, name: string, depth = 4): string {
  const branch = reader.parts(schema).flatMap((part) => asArray(part.oneOf ?? part.anyOf).slice(0, 1));
  const parts = [schema, ...branch].flatMap((each) => reader.parts(each));
  const properties = propertiesOf(parts);
  const [type] = parts.flatMap((part) => part.type ?? []);
  if (type === "object" || properties.size > 0) {
    const required = new Set(parts.flatMap((part) => asArray(part.required).map(String)));
    const sent = [...required].filter(
      (key) => depth > 0 && !possibleParts(reader, properties.get(key)?.[0]).some((each) => each.readOnly),
    );
    return literal(sent.map((key) => [key, sample(reader, properties.get(key)?.[0], key, depth - 1)]));
  }
  if (type === "array") {
    const items = parts.find((part) => part.items)?.items;
    return depth > 0 ? `[${sample(reader, items, name, depth - 1)}]` : "[]";
  }
  if (parts.some((part) => part.format === "binary" || part.contentMediaType)) return "new Blob([])";
  const given = parts
    .flatMap((part) => [
      part.example,
      asArray(part.examples)[0],
      part.default,
      valuesOf(part)?.[0],
      part.minimum,
    ])
    .find((value) => value !== undefined);
  return quote(given ?? (type === "boolean" ? true : type === "integer" || type === "number" ? 1 : name));
}
