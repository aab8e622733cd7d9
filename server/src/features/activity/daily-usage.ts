import { sql } from "kysely";
import type { Environment } from "../../core/actor.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { ALL_USAGE, NO_TENANT, NO_VERSION } from "./tables.js";

interface Daily {
  /** In UTC: `2026-12-20`. */
  readonly day: string;
  readonly tenant: string;
  readonly environment: Environment;
  /** Absent for the time in which the API served only one. */
  readonly version?: string;
  readonly requests: number;
}

export interface DailyUsage extends Daily {
  readonly operation: string;
  readonly operationId: string | null;
}

export interface DailyCaller extends Daily {
  readonly keyId: string | null;
  readonly clientId: string | null;
  /** The start of the hour of that day's last call. */
  readonly lastHour: string;
}

const DAY_MS = 86_400_000;
const requests = sql<number>`sum(requests - refused_keys)::float8`.as("requests");

/** The last `days` days, today included. A revoked or expired key calls nothing. */
function byDay(db: RuntimeDb, days: number, now: number) {
  return db
    .selectFrom(ALL_USAGE)
    .select([
      sql<string>`to_char(hour at time zone 'UTC', 'YYYY-MM-DD')`.as("day"),
      "tenant",
      "environment",
      "version",
    ])
    .where("hour", ">=", new Date((Math.floor(now / DAY_MS) - days + 1) * DAY_MS))
    .whereRef("requests", ">", "refused_keys")
    .groupBy(["day", "tenant", "environment", "version"]);
}

function present<Row extends Daily>(row: Row): Row {
  const { tenant, version } = row;
  return {
    ...row,
    tenant: tenant === NO_TENANT ? "(anonymous)" : tenant,
    version: version === NO_VERSION ? undefined : version,
  };
}

/** Which tenant called which operation on each day. */
export async function readDailyUsage(db: RuntimeDb, days: number, now: number): Promise<DailyUsage[]> {
  const rows = await byDay(db, days, now)
    .select([
      "operation",
      sql<string | null>`(array_agg(operation_id order by hour desc))[1]`.as("operationId"),
      requests,
    ])
    .groupBy("operation")
    .orderBy(sql`day, tenant, environment, operation, version`)
    .execute();
  return rows.map(present);
}

/** Which key or app called on each day, the latest first. */
export async function readDailyCallers(db: RuntimeDb, days: number, now: number): Promise<DailyCaller[]> {
  const rows = await byDay(db, days, now)
    .select([
      sql<string | null>`nullif(key_id, '')`.as("keyId"),
      sql<string | null>`nullif(client_id, '')`.as("clientId"),
      requests,
      sql<string>`to_char(max(hour) at time zone 'UTC', 'YYYY-MM-DD"T"HH24:00:00.000"Z"')`.as("lastHour"),
    ])
    .groupBy(["key_id", "client_id"])
    .orderBy(sql`max(hour) desc, tenant, environment, key_id, client_id, version`)
    .execute();
  return rows.map(present);
}
