import type { Contract } from "@specbound/contract";
import { schemesInUse } from "../../../policies/auth/scheme-checks.js";
import type { Keys } from "../../../policies/keys/keys.js";
import type { Limits } from "../../../policies/rate-limit/limits.js";
import type { KeyKind, RuntimeTables } from "../../../stores/database/tables.js";
import type { Activity } from "../../activity/activity.js";
import type { ActivityTables } from "../../activity/tables.js";
import type { Handlers } from "../generated/server.js";
import type { ManagedWebhooks } from "./managed-webhooks.js";

/** The API that is being managed. */
export interface Managed {
  readonly api: { readonly keys: Keys; readonly limits: Limits; readonly webhooks: ManagedWebhooks };
  readonly contract: Contract;
  /** Oldest first. The last is `contract`. */
  readonly versions: readonly Contract[];
  readonly activity: Activity | undefined;
  /** The kinds of key that can be made, and that some operation accepts. */
  readonly keyKinds: KeyKind[];
  readonly now: () => number;
}

export function keyKindsOf(contract: Contract, canEncrypt: boolean): KeyKind[] {
  const methods = new Set([...schemesInUse(contract.operations)].map(({ auth }) => auth));
  const keyKinds: KeyKind[] = [];
  if (methods.has("api-key")) keyKinds.push("secret");
  if (methods.has("api-key") && contract.operations.some(({ publishable }) => publishable))
    keyKinds.push("publishable");
  if (methods.has("signed-request") && canEncrypt) keyKinds.push("signing");
  return keyKinds;
}

export type Tables = RuntimeTables & ActivityTables;

/** The handlers of the operations whose ids start with `Resource`. */
export type HandlersOf<Resource extends string> = Pick<
  Handlers<Tables>,
  Extract<keyof Handlers, `${Resource}.${string}`>
>;
