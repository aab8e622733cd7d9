import { authExtension } from "../extensions/built-in.js";
import { readExtension } from "../extensions/extension.js";
import { asArray, asObject, asString, type JsonObject, valueAt } from "../json.js";
import type { OpenApiDocument, SecurityRequirement, SecurityScheme } from "../model.js";
import type { Located } from "../refs.js";
import { readObject } from "./messages.js";

export function readSchemes(document: OpenApiDocument): Map<string, SecurityScheme> {
  const root = ["components", "securitySchemes"];
  const schemes = new Map<string, SecurityScheme>();
  for (const [name, entry] of Object.entries(asObject(valueAt(document, root)))) {
    const { value: definition, at } = readObject(document, entry, [...root, name]);
    const auth = readExtension(authExtension, definition);
    schemes.set(name, {
      name,
      auth: auth === "custom" ? undefined : auth,
      carrier: carrierOf(definition),
      definition,
      at,
    });
  }
  return schemes;
}

function carrierOf(scheme: JsonObject): SecurityScheme["carrier"] {
  if (scheme.type === "oauth2" || scheme.type === "openIdConnect") {
    return { in: "header", name: "authorization", prefix: "bearer" };
  }
  if (scheme.type === "http") {
    return { in: "header", name: "authorization", prefix: asString(scheme.scheme)?.toLowerCase() };
  }
  const name = asString(scheme.name);
  if (scheme.type !== "apiKey" || name === undefined) return undefined;
  if (scheme.in === "header") return { in: "header", name: name.toLowerCase() };
  return scheme.in === "query" || scheme.in === "cookie" ? { in: scheme.in, name } : undefined;
}

export function flowScopes(scheme: SecurityScheme): [string, string][] {
  return Object.values(asObject(scheme.definition.flows)).flatMap((flow) =>
    Object.entries(asObject(asObject(flow).scopes)).map(([name, text]): [string, string] => [
      name,
      asString(text) ?? "",
    ]),
  );
}

/** The requirements in force for an operation: its own, else the document's. */
export function readSecurity(
  document: OpenApiDocument,
  schemes: ReadonlyMap<string, SecurityScheme>,
  operation: Located<JsonObject>,
  operationScopes: readonly string[],
): SecurityRequirement[] {
  const owner = Array.isArray(operation.value.security) ? operation : { value: document, at: [] };
  return asArray(owner.value.security).map((entry, index) => {
    const at = [...owner.at, "security", index];
    const demands = Object.entries(asObject(entry));
    const listed = demands.flatMap(([, scopes]) => asArray(scopes).map(String));
    return {
      // An undeclared scheme stays in the requirement, where nothing can satisfy it.
      schemes: demands.map(([name]) => schemes.get(name) ?? { name, definition: {}, at: [...at, name] }),
      scopes: [...new Set([...listed, ...operationScopes])],
      at,
    };
  });
}
