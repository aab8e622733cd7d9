import { hash } from "node:crypto";
import { type RawBuilder, sql } from "kysely";
import { redactKeys } from "../../core/redact-keys.js";
import { sqlStateOf } from "../../core/to-api-error.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { NO_VERSION, type RequestRow, type UsageRow } from "./tables.js";

// Four such values fit in an index entry.
const MAX_BYTES = 500;
const UNSTORABLE = /[\p{Cc}\p{Cs}]/gu;

/** One value that PostgreSQL refuses would cost its entry. The digest keeps different values apart. */
function storable(text: string): string {
  const clean = redactKeys(text).replace(UNSTORABLE, "");
  if (clean === text && Buffer.byteLength(text) <= MAX_BYTES) return text;
  return `${[...clean].slice(0, 100).join("")}…${hash("sha256", JSON.stringify(text)).slice(0, 16)}`;
}

function toJson(rows: readonly object[]): string {
  // An authenticator without types may give a bigint or an object as an id.
  const column = (value: unknown): unknown =>
    value === null || typeof value === "number" || value instanceof Date ? value : storable(String(value));
  return JSON.stringify(
    rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, column(value)]))),
  );
}

/** Whether a write failed for what its rows hold, so that no later try can succeed. */
export function isRowAtFault(error: unknown): boolean {
  // The classes of cardinality, data, constraints and size.
  return /^(21|22|23|54)/.test(sqlStateOf(error) ?? "");
}

const LOGGED = sql`at, request_id, tenant, environment, key_id, client_id, user_id, address, operation, status, code,
  duration_ms, version`;
const COUNTER = "tenant, hour, environment, key_id, client_id, operation";

/** Every process takes the counters in the same order, so none can deadlock with another. */
function addCounts(table: string, key: string, rows: readonly UsageRow[]): RawBuilder<unknown> {
  return sql`
    insert into ${sql.table(table)} as usage
    select * from json_populate_recordset(null::${sql.table(table)}, ${toJson(rows)}::text::json)
    order by ${sql.raw(key)}
    on conflict (${sql.raw(key)}) do update set
      requests = usage.requests + excluded.requests,
      errors = usage.errors + excluded.errors,
      rate_limited = usage.rate_limited + excluded.rate_limited,
      refused_keys = usage.refused_keys + excluded.refused_keys`;
}

/** Writes all or nothing, so that a batch that failed can be tried again without counting twice. */
export async function writeBatch(
  db: RuntimeDb,
  requests: readonly RequestRow[],
  usage: readonly UsageRow[],
): Promise<void> {
  const plain = usage.filter(({ version }) => version === NO_VERSION);
  const versioned = usage.filter(({ version }) => version !== NO_VERSION);
  await db.transaction().execute(async (transaction) => {
    // Hanging up does not end a wait for a lock: the server would keep a process for each try.
    await sql`set local lock_timeout = '2s'`.execute(transaction);
    await sql`
      with logged as (
        insert into specbound.requests (${LOGGED})
        select ${LOGGED} from json_populate_recordset(null::specbound.requests, ${toJson(requests)}::text::json))
      ${addCounts("specbound.usage", COUNTER, plain)}`.execute(transaction);
    if (versioned.length > 0)
      await addCounts("specbound.version_usage", `${COUNTER}, version`, versioned).execute(transaction);
  });
}
