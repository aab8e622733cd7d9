import type { Contract } from "@specbound/contract";
import type { Call } from "../core/call.js";
import type { DataAccess } from "../core/handler-input.js";
import { networkOf } from "../core/network.js";
import type { Policy } from "../core/policy.js";
import { createThrottle, type Throttle } from "../policies/auth/throttle.js";
import { type Idempotency, idempotency } from "../policies/idempotency/idempotency.js";
import { rateLimit } from "../policies/rate-limit/rate-limit.js";
import { resolveLimits } from "../policies/validation/limits.js";
import type { RequestDatabase } from "../stores/database/database.js";
import { dataAccess } from "./data-access.js";
import type { ServiceSettings } from "./service.js";
import type { Stores } from "./stores.js";

const DEFAULT_DEADLINE_MS = 30_000;

/** What an API has once, however many versions it serves. */
export interface SharedParts {
  readonly stores: Stores;
  readonly deadlineMs: number;
  readonly throttle: Throttle;
  readonly limit: Policy;
  readonly idempotent: Idempotency;
  readonly data: DataAccess;
  databaseOf(call: Call): RequestDatabase;
}

/** `operations` are those of all versions. */
export function createSharedParts(
  { title, operations }: Pick<Contract, "title" | "operations">,
  stores: Stores,
  settings: ServiceSettings,
): SharedParts {
  const { database, now } = stores;
  const { deadlineMs = DEFAULT_DEADLINE_MS, isolation = {} } = settings;
  // Where nobody signs in there are no tenants to be fair to, and one client may well use the whole pool.
  const hasTenants = operations.some(({ security }) => security.length > 0);
  const shareOf = ({ actor, request }: Call): string | undefined =>
    hasTenants ? `${title} ${actor ? `tenant ${actor.tenant}` : networkOf(request.address)}` : undefined;
  const databaseOf = (call: Call): RequestDatabase =>
    database.of(
      call.scope,
      () => shareOf(call),
      () => call.actor,
    );
  const { replayBytes } = resolveLimits(settings.requestLimits);
  const idempotent = idempotency({ database, databaseOf, isolation, replayBytes, now });
  return {
    stores,
    deadlineMs,
    throttle: createThrottle(now),
    limit: rateLimit({ operations }, stores, idempotent.hasAnswer),
    idempotent,
    data: dataAccess(databaseOf, stores.background, deadlineMs, settings.dataLayer, settings.outgoing),
    databaseOf,
  };
}
