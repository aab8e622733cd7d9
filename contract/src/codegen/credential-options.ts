import type { Contract, SecurityScheme } from "../model.js";

export type CredentialOption = "apiKey" | "accessToken" | "signingKey";

/** For each scheme that an operation uses, the client options that feed it, in order, after `credentials`. */
export function credentialOptions({ operations }: Contract): Map<SecurityScheme, CredentialOption[]> {
  const requirements = operations.flatMap(({ security }) => security.map(({ schemes }) => schemes));
  const schemes = [...new Set(requirements.flat())].filter(({ carrier, auth }) => carrier ?? auth);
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
