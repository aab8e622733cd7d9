import type { Contract, Operation, SecurityScheme } from "@specbound/contract";
import { camelCase, claim } from "../names.js";
import { quote } from "../source-text.js";
import type { CoreImports } from "./core-imports.js";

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

/** Declares the schemes, and each distinct list of alternatives once. */
export class SecurityDeclarations {
  readonly #options: ReadonlyMap<SecurityScheme, CredentialOption[]>;
  readonly #core: CoreImports;
  readonly #taken = new Set<string>();
  readonly #names = new Map<string, string>();

  constructor(contract: Contract, core: CoreImports) {
    this.#options = credentialOptions(contract);
    this.#core = core;
  }

  /** The constant that holds an operation's alternatives; `undefined` if it takes no credentials. */
  nameFor({ security }: Operation): string | undefined {
    const signsLast = (scheme: SecurityScheme): number => Number(scheme.auth === "signed-request");
    const alternatives = security
      .map(({ schemes }) => schemes.filter((each) => this.#options.has(each)))
      .filter((schemes) => schemes.length > 0)
      .map((schemes) => schemes.sort((a, b) => signsLast(a) - signsLast(b)));
    if (alternatives.length === 0) return undefined;
    const lists = alternatives.map((schemes) => `[${schemes.map((each) => this.#scheme(each)).join(", ")}]`);
    const words = alternatives.map((schemes) => schemes.map(({ name }) => name).join(" and ")).join(" or ");
    return this.#constant(`by ${words}`, `[${[...new Set(lists)].join(", ")}]`);
  }

  statements(): string[] {
    return [...this.#names].map(([value, name]) => `const ${name} = ${value};`);
  }

  #scheme(scheme: SecurityScheme): string {
    if (scheme.auth === "signed-request") return this.#core.use("signedRequest");
    const sources = this.#options.get(scheme) ?? [];
    const value = this.#core.call("scheme", quote(scheme.name), this.#carrier(scheme), ...sources.map(quote));
    return this.#constant(`via ${scheme.name}`, value);
  }

  #carrier({ carrier = { in: "header", name: "authorization", prefix: "bearer" } }: SecurityScheme): string {
    const { name, prefix } = carrier;
    if (carrier.in !== "header")
      return this.#core.call(carrier.in === "query" ? "inQuery" : "inCookie", quote(name));
    if (prefix === "basic") return this.#core.use("asBasic");
    if (name !== "authorization") return this.#core.call("inHeader", quote(name));
    return this.#core.call(
      "inAuthorization",
      quote(prefix ? `${prefix.charAt(0).toUpperCase()}${prefix.slice(1)} ` : ""),
    );
  }

  #constant(words: string, value: string): string {
    const name = this.#names.get(value) ?? claim(this.#taken, camelCase(words));
    this.#names.set(value, name);
    return name;
  }
}
