import { asArray, asObject, isObject, type JsonObject, type JsonPath } from "../json.js";
import type { AuthMethod, Contract, SecurityScheme } from "../model.js";
import type { Problem } from "../problem.js";
import { didYouMean } from "../suggest.js";

const inHeader = ({ carrier }: SecurityScheme): boolean =>
  carrier?.in === "header" && (carrier.prefix === undefined || carrier.prefix === "bearer");
const HEADER_SCHEME = "an http bearer scheme or an apiKey scheme in a header";

const SUITS: Readonly<Record<AuthMethod, [(scheme: SecurityScheme) => boolean, string]>> = {
  "api-key": [inHeader, HEADER_SCHEME],
  "internal-token": [inHeader, HEADER_SCHEME],
  oauth: [inHeader, "an oauth2, openIdConnect or http bearer scheme"],
  "signed-request": [inHeader, "an apiKey scheme in a header, such as x-signature"],
};

export function checkSecurity(contract: Contract, authenticators: readonly string[]): Problem[] {
  const { document, operations, schemes } = contract;
  const used = new Set(operations.flatMap(({ security }) => security.flatMap((each) => each.schemes)));
  return [
    ...checkRequirements(contract, document, []),
    ...operations.flatMap(({ definition, at }) => checkRequirements(contract, definition, at)),
    ...[...schemes.values()]
      .filter((scheme) => used.has(scheme) && !authenticators.includes(scheme.name))
      .flatMap(checkScheme),
  ];
}

export function checkScope({ scopes }: Contract, scope: string, at: JsonPath): Problem[] {
  if (scopes.has(scope)) return [];
  const hint = didYouMean(scope, scopes.keys(), " Declare it in x-specbound.scopes.");
  return [{ rule: "unknown-scope", at, message: `unknown scope "${scope}".${hint}` }];
}

function checkRequirements(contract: Contract, { security }: JsonObject, ownerAt: JsonPath): Problem[] {
  if (security === undefined) return [];
  const rule = "unknown-security-scheme";
  const wellFormed = (entry: unknown): boolean =>
    isObject(entry) && Object.values(entry).every(Array.isArray);
  if (!Array.isArray(security) || !security.every(wellFormed)) {
    return [
      { rule, at: [...ownerAt, "security"], message: "security must be a list such as [{ apiKey: [] }]." },
    ];
  }
  return security.flatMap((entry, index) =>
    Object.entries(asObject(entry)).flatMap(([name, scopes]) => {
      const at = [...ownerAt, "security", index, name];
      const scheme = contract.schemes.get(name);
      if (!scheme) {
        const hint = didYouMean(name, contract.schemes.keys(), " Declare it in components.securitySchemes.");
        return [{ rule, at, message: `unknown security scheme "${name}".${hint}` }];
      }
      // Without a catalogue, the scopes of somebody else's identity provider have nowhere to be declared.
      if (contract.scopes.size === 0 && (scheme.auth === undefined || scheme.auth === "oauth")) return [];
      return asArray(scopes).flatMap((scope, position) =>
        checkScope(contract, String(scope), [...at, position]),
      );
    }),
  );
}

function checkScheme(scheme: SecurityScheme): Problem[] {
  const rule = "unchecked-security-scheme";
  if (scheme.definition["x-auth"] === undefined) {
    const message =
      `nothing checks the security scheme "${scheme.name}". Give it x-auth: api-key, signed-request, ` +
      "internal-token or oauth, or x-auth: custom with a function in `authenticators`.";
    return [{ rule, at: scheme.at, message }];
  }
  if (scheme.auth === undefined) return [];
  const [suits, wanted] = SUITS[scheme.auth];
  const message = `x-auth: ${scheme.auth} needs ${wanted}, which "${scheme.name}" is not.`;
  return suits(scheme) ? [] : [{ rule, at: [...scheme.at, "x-auth"], message }];
}
