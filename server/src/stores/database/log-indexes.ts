import { sql } from "kysely";
import type { RuntimeDb } from "./database.js";
import * as filters from "./migrations/003-origins-and-filters.js";
import * as versions from "./migrations/007-versions.js";

const LOG_INDEXES = { ...filters.LOG_INDEXES, ...versions.LOG_INDEXES };

/** The request log's indexes that its migration left out because it was large, or whose build was interrupted. */
export async function missingLogIndexes(db: RuntimeDb): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select relname as name from pg_index join pg_class on oid = indexrelid
    where indrelid = 'specbound.requests'::regclass and indisvalid`.execute(db);
  return Object.keys(LOG_INDEXES).filter((wanted) => !rows.some(({ name }) => name === wanted));
}

/** Builds them while the log goes on being written, and returns their names. `db` must have no time limit. */
export async function buildLogIndexes(db: RuntimeDb): Promise<string[]> {
  const missing = await missingLogIndexes(db);
  for (const [name, definition] of Object.entries(LOG_INDEXES).filter(([each]) => missing.includes(each))) {
    await sql`drop index concurrently if exists ${sql.id("specbound", name)}`.execute(db);
    await sql`create index concurrently ${sql.id(name)} on specbound.requests ${sql.raw(definition)}`.execute(
      db,
    );
  }
  return missing;
}
