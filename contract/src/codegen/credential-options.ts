import type { Contract, Operation, SecurityScheme } from "../model.js";

export type CredentialOption = "apiKey" | "accessToken" | "signingKey";

const BEARER: SecurityScheme = {
  name: "bearer",
  carrier: { in: "header", name: "authorization", prefix: "bearer" },
  definition: {},
  at: [],
};

const canSend = ({ carrier, auth }: SecurityScheme): boolean => (carrier ?? auth) !== undefined;

/**
 * An operation's ways to sign in, each a list of schemes that go together. Many specs never say which operations
 * need credentials; there any declared scheme will do, or without one a bearer token.
 */
export function signInsOf(contract: Contract): (operation: Operation) => SecurityScheme[][] {
  const written = ({ security }: Operation): SecurityScheme[][] =>
    security.map(({ schemes }) => schemes.filter(canSend)).filter((schemes) => schemes.length > 0);
  if (contract.operations.some((each) => written(each).length > 0)) return written;
  const declared = [...contract.schemes.values()].filter(canSend);
  const assumed = (declared.length > 0 ? declared : [BEARER]).map((scheme) => [scheme]);
  return ({ definition, isPublic }) => (Array.isArray(definition.security) && isPublic ? [] : assumed);
}

/** For each scheme that an operation uses, the client options that feed it, in order, after `credentials`. */
export function credentialOptions(contract: Contract): Map<SecurityScheme, CredentialOption[]> {
  const requirements = contract.operations.flatMap(signInsOf(contract));
  const schemes = [...new Set(requirements.flat())];
  const isToken = ({ auth, definition: { type } }: SecurityScheme): boolean =>
    auth ? auth === "oauth" || auth === "internal-token" : type === "oauth2" || type === "openIdConnect";
  const isBearer = ({ auth, carrier }: SecurityScheme): boolean => !auth && carrier?.prefix === "bearer";
  const isKey = (scheme: SecurityScheme): boolean =>
    !scheme.auth && !isToken(scheme) && scheme.carrier?.prefix !== "basic";

  // `apiKey` goes to the likeliest kind of scheme that the API has, and never to two that are sent together.
  const kinds = [
    ({ auth }: SecurityScheme) => auth === "api-key",
    isKey,
    ({ auth }: SecurityScheme) => !auth,
    isToken,
  ];
  const likeliest = kinds.map((kind) => schemes.filter(kind)).find((found) => found.length > 0) ?? [];
  const seconds = new Set(
    requirements.flatMap((each) => each.filter((one) => likeliest.includes(one)).slice(1)),
  );
  return new Map(
    schemes.map((scheme): [SecurityScheme, CredentialOption[]] => {
      if (scheme.auth === "signed-request") return [scheme, ["signingKey"]];
      const key = likeliest.includes(scheme) && !seconds.has(scheme) ? (["apiKey"] as const) : [];
      return [scheme, isToken(scheme) || isBearer(scheme) ? ["accessToken", ...key] : [...key]];
    }),
  );
}
