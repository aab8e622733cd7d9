import type { Contract, Operation, SecurityScheme } from "@specbound/contract";
import type { Actor } from "../../core/actor.js";
import { ApiError } from "../../core/api-error.js";
import { type Credential, checked, type SchemeCheck } from "../../core/credential.js";
import type { RawRequest } from "../../core/message.js";
import type { Policy } from "../../core/policy.js";
import { challengeName, describeCarrier } from "./carrier.js";
import { ExpiredToken } from "./jwt.js";
import { schemesInUse } from "./scheme-checks.js";
import { heldScopes, permissionFor } from "./scopes.js";
import { chooseTenant } from "./tenant.js";
import type { Throttle } from "./throttle.js";

export interface SignedIn {
  /** Absent for an anonymous caller of a public operation. */
  readonly actor?: Actor;
  /** Those that were found genuine, even if they lack the scopes to give an `actor`. */
  readonly credentials?: readonly Credential[];
  /** Why this caller may not call the operation. */
  readonly forbidden?: ApiError;
}

/** What each scheme made of one request. A scheme is asked once, because asking may spend a nonce. */
export type Verdicts = Map<SecurityScheme, Credential | ApiError | undefined>;

/** Throws if the request meets none of the operation's security requirements. */
export type SignIn = (request: RawRequest, verdicts?: Verdicts) => Promise<SignedIn>;

export interface SignInSettings {
  readonly contract: Contract;
  readonly checks: ReadonlyMap<SecurityScheme, SchemeCheck>;
  readonly tenantDomain: string | undefined;
}

export function signInFor({ contract, checks, tenantDomain }: SignInSettings, operation: Operation): SignIn {
  const alternatives = operation.security
    .filter(({ schemes }) => schemes.length > 0)
    .map((requirement) => ({
      schemes: requirement.schemes,
      permission: permissionFor(contract, operation, requirement),
    }));

  return async (request, verdicts = new Map()) => {
    let refused: SignedIn | undefined;
    for (const { schemes, permission } of alternatives) {
      const credentials: Credential[] = [];
      for (const scheme of schemes) {
        if (!verdicts.has(scheme)) {
          try {
            verdicts.set(scheme, await checks.get(scheme)?.authenticate(request, operation));
          } catch (error) {
            if (!(error instanceof ApiError)) throw error;
            verdicts.set(scheme, error);
          }
        }
        const verdict = verdicts.get(scheme);
        if (!verdict || verdict instanceof ApiError) break;
        credentials.push(checked(verdict));
      }
      if (credentials.length < schemes.length) continue;
      const signedIn = {
        actor: actorOf(schemes, credentials, request, tenantDomain),
        credentials,
        forbidden: permission(credentials),
      };
      if (!signedIn.forbidden) return signedIn;
      refused ??= signedIn;
    }
    // A credential that lacks the scope meets only the empty requirement, and a handler must not take it for more.
    if (operation.isPublic && refused?.forbidden?.code === "INSUFFICIENT_SCOPE")
      return { credentials: refused.credentials };
    if (refused) return refused;
    const failure = mostTelling(verdicts, checks, request);
    if (failure) throw failure;
    if (operation.isPublic) return {};
    const ways = alternatives.map(({ schemes }) => schemes.map(describeCarrier).join(" with "));
    throw new ApiError("UNAUTHENTICATED", `Send ${[...new Set(ways)].join(", or ")}.`);
  };
}

// Schemes that share a header all complain about one value. The caller should hear from the one that was meant.
function mostTelling(
  verdicts: Verdicts,
  checks: SignInSettings["checks"],
  request: RawRequest,
): ApiError | undefined {
  const failures = [...verdicts].flatMap(([scheme, error]) => {
    if (!(error instanceof ApiError)) return [];
    const meant = checks.get(scheme)?.recognises?.(request) ?? true;
    // With several issuers, only the token's own can know that it has expired.
    const knowsMore = error.status !== 401 ? 2 : error instanceof ExpiredToken ? 1 : 0;
    return [{ error, weight: (meant ? 3 : 0) + knowsMore }];
  });
  return failures.sort((a, b) => b.weight - a.weight)[0]?.error;
}

function actorOf(
  schemes: readonly SecurityScheme[],
  credentials: readonly Credential[],
  request: RawRequest,
  tenantDomain: string | undefined,
): Actor {
  const {
    tenant,
    environment = "live",
    scopes = [],
    keyId,
    userId,
    clientId,
  } = credentials.map(withHeldScopes).reduce(merge);
  const actor: { -readonly [Key in keyof Actor]: Actor[Key] } = {
    tenant: chooseTenant(request, listOf(tenant), tenantDomain),
    environment,
    scopes,
    method: schemes[0]?.auth ?? schemes[0]?.name ?? "",
  };
  if (keyId !== undefined) actor.keyId = keyId;
  const [owner] = listOf(credentials.find((each) => each.keyId !== undefined)?.tenant ?? []);
  if (owner !== undefined && owner !== actor.tenant) actor.keyOwner = owner;
  if (userId !== undefined) actor.userId = userId;
  if (clientId !== undefined) actor.clientId = clientId;
  const former = credentials.find((each) => each.userId ?? each.formerUserId)?.formerUserId;
  // Not enumerable, so that it stays out of whatever a handler makes of its actor.
  if (former !== undefined) Object.defineProperty(actor, "formerUserId", { value: former });
  return actor;
}

function withHeldScopes(credential: Credential): Credential {
  const scopes = heldScopes(credential);
  return scopes === credential.scopes ? credential : { ...credential, scopes };
}

function listOf(tenant: Credential["tenant"]): readonly string[] {
  return typeof tenant === "string" ? [tenant] : tenant;
}

/** Two credentials that one requirement demands together. */
function merge(first: Credential, second: Credential): Credential {
  const tenant = listOf(first.tenant).filter((each) => listOf(second.tenant).includes(each));
  const environment = first.environment ?? second.environment;
  if (tenant.length === 0 || environment !== (second.environment ?? environment)) {
    throw new ApiError("UNAUTHENTICATED", "The credentials belong to different tenants or environments.");
  }
  return {
    tenant,
    environment,
    scopes: [...new Set([...(first.scopes ?? []), ...(second.scopes ?? [])])],
    keyId: first.keyId ?? second.keyId,
    userId: first.userId ?? second.userId,
    clientId: first.clientId ?? second.clientId,
  };
}

/** The `WWW-Authenticate` header of a 401: every way to sign in to the operations. */
export function challengeFor({ title }: Contract, operations: readonly Operation[], error: ApiError): string {
  const realm = `realm="${title.replace(/[^ !#-[\]-~]/g, "")}"`;
  // RFC 6750: a request without credentials gets a challenge without an error code.
  const fault = error.code === "UNAUTHENTICATED" ? "" : ', error="invalid_token"';
  const names = new Set([...schemesInUse(operations)].map(challengeName));
  return [...names].map((name) => `${name} ${realm}${name === "Bearer" ? fault : ""}`).join(", ");
}

export function authentication(signInOf: (operation: Operation) => SignIn, throttle: Throttle): Policy {
  return (operation) => {
    if (schemesInUse([operation]).size === 0) return undefined;
    const signIn = signInOf(operation);
    return async (call) => {
      try {
        const { actor, credentials, forbidden } = await signIn(call.request);
        call.actor = actor;
        call.credentials = credentials;
        call.forbidden = forbidden;
      } catch (error) {
        if (!(error instanceof ApiError) || error.status !== 401) throw error;
        throw throttle.failed(call.request.address, error);
      }
    };
  };
}
