import { sql } from "kysely";
import type { RuntimeDb } from "../../stores/database/database.js";
import { deleteBefore } from "../../stores/database/expiry.js";

const DAY_MS = 86_400_000;
// A backlog goes in parts, so that it holds up neither the writes nor a shutdown.
const MOST_AT_ONCE = 20_000;

/** Deletes the oldest of the rows that are past their retention. Returns whether that was all of them. */
export async function deleteExpired(
  db: RuntimeDb,
  { requestDays, usageDays }: { readonly requestDays: number; readonly usageDays: number },
  now: number,
): Promise<boolean> {
  let finished = true;
  for (const [table, column, days] of [
    ["specbound.requests", "at", requestDays],
    ["specbound.usage", "hour", usageDays],
    ["specbound.version_usage", "hour", usageDays],
  ] as const) {
    const cutoff = new Date(now - days * DAY_MS);
    const { rows } = await sql<{ edge: Date }>`
      select ${sql.ref(column)} as edge from ${sql.table(table)} where ${sql.ref(column)} < ${cutoff}
      order by edge offset ${MOST_AT_ONCE} limit 1`.execute(db);
    const edge = rows[0]?.edge;
    await deleteBefore(db, table, column, edge ? new Date(edge.getTime() + 1) : cutoff);
    if (edge) finished = false;
  }
  return finished;
}
