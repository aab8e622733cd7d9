import { asArray, asObject, type JsonObject } from "../json.js";
import { readDiscriminator } from "./discriminator.js";
import type { SchemaReader } from "./reader.js";

const SINGLE = `additionalProperties unevaluatedProperties items additionalItems unevaluatedItems contains
  if then else`.split(/\s+/);
const LISTED = ["items", "prefixItems", "oneOf", "anyOf"];
const NAMED = ["properties", "patternProperties", "dependentSchemas", "dependencies"];

/** Whether a part, or any schema that can apply at or below its value, is of the kind that is looked for. */
export type Search = (part: JsonObject) => boolean;

export function createSearch(reader: SchemaReader, isWanted: (part: JsonObject) => boolean): Search {
  const known = new Map<JsonObject, boolean>();
  return (start) => {
    const reached = new Set([start]);
    for (const part of reached) {
      if (known.get(part) === false) continue;
      if (known.get(part) || isWanted(part)) {
        known.set(start, true);
        return true;
      }
      for (const schema of schemasIn(reader, part))
        for (const each of reader.parts(schema)) reached.add(each);
    }
    for (const part of reached) known.set(part, false);
    return false;
  };
}

function schemasIn(reader: SchemaReader, part: JsonObject): unknown[] {
  const discriminator = readDiscriminator(reader, part);
  return [
    ...SINGLE.map((keyword) => part[keyword]),
    ...LISTED.flatMap((keyword) => asArray(part[keyword])),
    ...NAMED.flatMap((keyword) => Object.values(asObject(part[keyword]))),
    ...[...(discriminator?.choices.values() ?? [])].flat(),
    discriminator?.fallback,
  ].filter((schema) => schema !== undefined);
}
