import type { Operation, SecurityScheme } from "@specbound/contract";
import type { SchemeCheck } from "../../core/credential.js";
import { schemesInUse } from "../../policies/auth/scheme-checks.js";
import { type SignIn, type SignInSettings, signInFor, type Verdicts } from "../../policies/auth/sign-in.js";

interface Side {
  readonly settings: SignInSettings;
  readonly operation: Operation;
}

/**
 * Lets in those whom both the older operation and the handler's would. A credential that both take is read where the
 * older contract says that it travels, and is checked once, since that may spend a nonce.
 */
export function jointSignIn(older: Side, newer: Side): SignIn {
  const olderSchemes = [...schemesInUse([older.operation])];
  const newerSchemes = [...schemesInUse([newer.operation])];
  const pairs = newerSchemes.flatMap((scheme) => {
    const former = formerOf(scheme, olderSchemes, newerSchemes);
    return former ? [{ scheme, former }] : [];
  });
  const olderChecks = new Map(older.settings.checks);
  const newerChecks = new Map(newer.settings.checks);
  for (const { scheme, former } of pairs) {
    const check = olderChecks.get(former);
    if (!check) continue;
    // An authenticator is today's code, and may decide by the operation. A signature is read by the older body's limit.
    const operation = former.auth === "signed-request" ? older.operation : newer.operation;
    const both: SchemeCheck = { ...check, authenticate: (request) => check.authenticate(request, operation) };
    olderChecks.set(former, both);
    newerChecks.set(scheme, both);
  }
  const first = signInFor({ ...older.settings, checks: olderChecks }, older.operation);
  if (newerSchemes.length === 0) return first;
  // A refusal names the operation that was called.
  const second = signInFor(
    { ...newer.settings, checks: newerChecks },
    { ...newer.operation, label: older.operation.label },
  );

  return async (request, verdicts = new Map()) => {
    const own = await first(request, verdicts);
    if (own.forbidden) return own;
    const carried: Verdicts = new Map(
      pairs.flatMap(({ scheme, former }) => (verdicts.has(former) ? [[scheme, verdicts.get(former)]] : [])),
    );
    return second(request, carried);
  };
}

/** The older scheme of the same name and kind, or else the only one of a kind that needs no settings of its own. */
function formerOf(
  { name, auth }: SecurityScheme,
  older: readonly SecurityScheme[],
  newer: readonly SecurityScheme[],
): SecurityScheme | undefined {
  const alike = older.filter((each) => each.auth === auth);
  const isOnly = alike.length === 1 && newer.filter((each) => each.auth === auth).length === 1;
  return (
    alike.find((each) => each.name === name) ?? (isOnly && auth && auth !== "oauth" ? alike[0] : undefined)
  );
}
