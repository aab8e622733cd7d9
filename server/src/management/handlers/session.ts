import type { Contract } from "@specbound/contract";
import { schemesInUse } from "../../auth/scheme-checks.js";
import type { KeyKind } from "../../keys/key-format.js";
import { mayGrant, roleOf } from "../user.js";
import type { HandlersOf, Managed } from "./managed.js";

/** The kinds of key that some operation accepts. */
export function keyKindsOf({ operations }: Contract): KeyKind[] {
  const methods = new Set([...schemesInUse(operations)].map(({ auth }) => auth));
  const kinds: KeyKind[] = [];
  if (methods.has("api-key")) kinds.push("secret");
  if (methods.has("api-key") && operations.some(({ publishable }) => publishable)) kinds.push("publishable");
  if (methods.has("signed-request")) kinds.push("signing");
  return kinds;
}

export function sessionHandlers({ contract, activity }: Managed): HandlersOf<"session"> {
  const about = {
    title: contract.title,
    keyKinds: keyKindsOf(contract),
    operations: contract.operations.map(({ label }) => label),
    retention: activity
      ? { requestDays: activity.settings.requestDays, usageDays: activity.settings.usageDays }
      : null,
  };
  return {
    "session.get": ({ actor }) => {
      const scopes = Array.from(contract.scopes, ([name, description]) => ({
        name,
        description,
        grantable: mayGrant(actor, name),
      }));
      if (mayGrant(actor, "*"))
        scopes.push({ name: "*", description: "Every scope, including those added later", grantable: true });
      const { tenant, userId = "" } = actor;
      return { status: 200, body: { tenant, userId, role: roleOf(actor), scopes, ...about } };
    },
  };
}
