import { asArray, asObject, branchesOf, type JsonObject, type Sequence } from "@specbound/contract";
import { type SchemaReader, valuesOf } from "@specbound/contract/schema";

/** Source for the SDK's `Declared`, by which it tells items from keep-alives and errors. None if any item will do. */
export function declaredEvents(reader: SchemaReader, { schemas, names = [] }: Sequence): string | undefined {
  if (schemas.length === 0) return undefined;
  const shapes = schemas
    .flatMap((each) => branchesOf(reader, each))
    .flatMap((parts) => shapesOf(reader, parts));
  return `{ names: ${JSON.stringify(names)}, shapes: [${[...new Set(shapes)].join(", ")}] }`;
}

/** An object is known by its required properties or, if it has none, by any one of the others. */
function shapesOf(reader: SchemaReader, parts: readonly JsonObject[]): string[] {
  const properties = parts.flatMap((part) => Object.entries(asObject(part.properties)));
  const partsOf = (name: string): readonly JsonObject[] =>
    reader.parts(...properties.filter(([key]) => key === name).map(([, schema]) => schema));
  const marksOf = (names: readonly string[]): unknown[][] =>
    [...new Set(names)]
      .filter((name) => !partsOf(name).some((part) => part.writeOnly))
      .map((name) => {
        const values = partsOf(name).map(valuesOf).find(Boolean) ?? [];
        return values.every((value) => typeof value === "string") ? [name, ...values] : [name];
      });
  const required = marksOf(parts.flatMap((part) => asArray(part.required).map(String)));
  const shapes =
    required.length > 0 ? [required] : marksOf(properties.map(([name]) => name)).map((mark) => [mark]);
  return shapes.map((shape) => JSON.stringify(shape));
}
