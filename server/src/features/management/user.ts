import type { Actor } from "../../core/actor.js";
import { ApiError } from "../../core/api-error.js";
import type { Credential } from "../../core/credential.js";
import { parseLabel } from "../../policies/keys/key.js";

/** Someone who is signed in to the host application. */
export interface ManagementUser {
  /** The only tenant whose data the user sees. */
  readonly tenant: string;
  /** Stands in the audit trail, so an email address reads better than a number. */
  readonly userId: string;
  /**
   * A viewer reads. An admin also changes keys and webhook endpoints. An operator is one of your own staff, who
   * also changes limits and sees the requests that belong to no tenant.
   */
  readonly role: "viewer" | "admin" | "operator";
  /**
   * The scopes that the user may put on a key, and whose events they may have sent to an endpoint. `*` allows each
   * one, and `*` itself. Default: none.
   */
  readonly grantableScopes?: readonly string[];
}

type Role = ManagementUser["role"];

const ROLE_SCOPES: Readonly<Record<Role, readonly string[]>> = {
  viewer: [],
  admin: ["keys:write", "webhooks:write"],
  operator: ["keys:write", "webhooks:write", "limits:write"],
};

/** What the user may do, as scopes of the management API: the runtime enforces them like any others. */
export function credentialOf({ tenant, userId, role, grantableScopes = [] }: ManagementUser): Credential {
  try {
    parseLabel("tenant", tenant);
    parseLabel("userId", userId);
    if (!Object.hasOwn(ROLE_SCOPES, role)) throw new Error("role must be viewer, admin or operator.");
    if (!Array.isArray(grantableScopes)) throw new Error("grantableScopes must be a list.");
  } catch (cause) {
    throw new Error("The user function of createManagement returned no valid user.", { cause });
  }
  const grants = role === "viewer" ? [] : grantableScopes.map((scope) => `grant:${scope}`);
  return { tenant, userId, scopes: [...ROLE_SCOPES[role], ...grants] };
}

export function roleOf({ scopes }: Actor): Role {
  if (scopes.includes("limits:write")) return "operator";
  return scopes.includes("keys:write") ? "admin" : "viewer";
}

export function mayGrant({ scopes }: Actor, scope: string): boolean {
  return scopes.includes(`grant:${scope}`) || scopes.includes("grant:*");
}

export function scopeRefusal(actor: Actor, scopes: readonly string[], purpose = ""): ApiError | undefined {
  const missing = [...new Set(scopes)].filter((scope) => !mayGrant(actor, scope));
  if (missing.length === 0) return undefined;
  return new ApiError("INSUFFICIENT_SCOPE", `You may not grant ${missing.join(", ")}${purpose}.`, {
    data: { missing },
  });
}
