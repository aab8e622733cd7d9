import { isImplied } from "../implied/components.js";
import type { Operation, Parameter } from "../model.js";

/** What the designer declared. The template decides which path parameters there are: an undeclared one is text. */
export function parametersOf({ path, parameters, at }: Operation): Parameter[] {
  const inPath = [...path.matchAll(/\{([^{}]+)\}/g)].map(
    ([, name = ""]): Parameter =>
      parameters.find((each) => each.in === "path" && each.name === name) ?? {
        name,
        in: "path",
        required: true,
        style: "simple",
        explode: false,
        schema: true,
        schemaAt: at,
        definition: { name, in: "path", required: true, schema: { type: "string" } },
        at,
      },
  );
  return [...inPath, ...parameters.filter((each) => each.in !== "path" && !isImplied(each))];
}
