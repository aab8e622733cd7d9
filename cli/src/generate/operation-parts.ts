import { asString, type Operation, type Parameter, type ParameterLocation } from "@specbound/contract";
import { splitPath } from "../split-path.js";
import type { Doc } from "./source-text.js";
import type { Catalogue } from "./types/catalogue.js";
import { deprecation, describe } from "./types/describe.js";
import { type Property, STRING } from "./types/type.js";

export function parameterProperty({ typeOf, hasDefault }: Catalogue, parameter: Parameter): Property {
  const { name, schema, required, definition } = parameter;
  return {
    name,
    type: typeOf(schema),
    required,
    doc: describe(definition, schema),
    hasDefault: hasDefault(schema),
  };
}

/** An operation's parameters in one place. The path has a value for each template, declared or not. */
export function parametersIn(
  catalogue: Catalogue,
  operation: Operation,
  location: ParameterLocation,
): Property[] {
  const declared = operation.parameters
    .filter((parameter) => parameter.in === location)
    .map((parameter) => parameterProperty(catalogue, parameter));
  if (location !== "path") return declared;
  const templates = new Set(sentPath(operation).match(/(?<=\{)[^{}]+(?=\})/g));
  return [...templates].map(
    (name) => declared.find((each) => each.name === name) ?? { name, type: STRING, required: true },
  );
}

/** The path template as a client fills it in: no fragment, and no query pair that repeats a query parameter. */
export function sentPath({ path, parameters }: Operation): string {
  const { template, query } = splitPath(path);
  const isRepeated = (pair: string): boolean =>
    !parameters.some((each) => each.in === "path" && pair.includes(`{${each.name}}`)) &&
    parameters.some(
      ({ name, required, in: location }) =>
        location === "query" && pair.split("=")[0] === name && (required || pair.includes("{")),
    );
  const pairs = query.split("&").filter((pair) => pair !== "" && !isRepeated(pair));
  return (pairs.length > 0 ? `${template}?${pairs.join("&")}` : template).replace(/#(?![^{]*\})/g, "%23");
}

export function describeOperation(operation: Operation): Doc {
  const { definition, label, security } = operation;
  const alternatives = security.map(({ scopes }) => scopes.map((scope) => `\`${scope}\``).join(" and "));
  const scopes = [...new Set(alternatives)].filter(Boolean).join(", or ");
  return {
    paragraphs: [
      asString(definition.summary),
      asString(definition.description),
      `\`${label}\`${scopes && `. Required scopes: ${scopes}.`}`,
    ],
    tags: { deprecated: deprecation(definition) },
  };
}
