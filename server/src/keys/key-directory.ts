import { sql } from "kysely";
import type { Credential } from "../auth/credential.js";
import type { Background } from "../background/background.js";
import type { Changes } from "../changes/changes.js";
import { type CacheStats, createTenantCache } from "../changes/tenant-cache.js";
import type { Database } from "../database/database.js";
import type { KeyRow } from "../database/tables.js";
import { ApiError } from "../errors/api-error.js";
import { statusOf } from "./key.js";

export interface KnownKey extends KeyRow {
  readonly credential: Credential;
}

type Lookup = "secret_hash" | "id";

/** Keys as the request path needs them: from memory wherever that is safe. */
export interface KeyDirectory {
  /** `value` is a secret's hash or a key's id; the two never look alike. */
  cached(value: string): KnownKey | undefined;
  load(column: Lookup, value: string): Promise<KnownKey | undefined>;
  /** The credential of a key whose secret has been proven. Throws if it is revoked or expired. */
  admit(key: KnownKey): Credential;
  readonly stats: CacheStats;
}

const LAST_USED_FLUSH_MS = 3000;

export function createKeyDirectory(
  database: Database,
  changes: Changes,
  background: Background,
  now: () => number,
): KeyDirectory {
  const cache = createTenantCache<KnownKey>(changes);
  let used = new Map<string, number>();

  async function writeLastUsed(): Promise<void> {
    if (used.size === 0) return;
    const batch = used;
    used = new Map();
    const rows = JSON.stringify([...batch].map(([id, at]) => ({ id, at: new Date(at) })));
    try {
      // Skipping locked rows keeps two processes from deadlocking; the other one is writing much the same time.
      await sql`
        with used as materialized (
          select used.* from json_to_recordset(${rows}::json) as used (id text, at timestamptz)
          join specbound.keys using (id) for no key update of keys skip locked)
        update specbound.keys set last_used_at = greatest(last_used_at, used.at)
        from used where keys.id = used.id`.execute(database.system);
    } catch (error) {
      used = new Map([...batch, ...used]);
      throw error;
    }
  }
  background.every(LAST_USED_FLUSH_MS, "Recording when keys were last used", writeLastUsed, {
    atClose: true,
  });

  return {
    stats: cache.stats,
    cached: cache.get,
    load: (column, value) =>
      cache.load(value, async () => {
        const row = await database.system
          .selectFrom("specbound.keys")
          .selectAll()
          .where(column, "=", value)
          .executeTakeFirst();
        return row && { ...row, credential: credentialOf(row) };
      }),
    admit(key) {
      const time = now();
      const status = statusOf(key, time);
      if (status === "active") {
        used.set(key.id, time);
        return key.credential;
      }
      throw new RefusedKey(key, status);
    },
  };
}

/** A real key that no longer works. It names the key, so that its owner finds the refusal in the request log. */
export class RefusedKey extends ApiError {
  constructor(
    readonly key: Pick<KeyRow, "id" | "tenant" | "environment">,
    status: "revoked" | "expired",
  ) {
    super(status === "revoked" ? "API_KEY_REVOKED" : "API_KEY_EXPIRED", `This API key is ${status}.`);
    this.key = { id: key.id, tenant: key.tenant, environment: key.environment };
  }
}

function credentialOf(row: KeyRow): Credential {
  return {
    tenant: row.other_tenants.length > 0 ? [row.tenant, ...row.other_tenants] : row.tenant,
    environment: row.environment,
    // Every request with this key shares the list, so a handler must not be able to add to it.
    scopes: Object.freeze(row.scopes),
    keyId: row.id,
    clientId: row.client_id ?? undefined,
    publishable: row.kind === "publishable",
  };
}
