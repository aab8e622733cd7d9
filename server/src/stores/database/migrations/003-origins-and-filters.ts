import { type Kysely, sql } from "kysely";

/** One for each filter of the console, by name. Each gives a tenant's matching requests in the order of a page. */
export const LOG_INDEXES: Readonly<Record<string, string>> = {
  requests_by_key: "(tenant, key_id, at, id) where key_id is not null",
  requests_by_operation: "(tenant, operation, at, id)",
  requests_by_environment: "(tenant, environment, at, id) where environment is not null",
  requests_succeeded: "(tenant, at, id) where status < 400",
  requests_failed: "(tenant, at, id) where status >= 400",
  requests_refused: "(tenant, at, id) where status in (401, 403)",
  requests_rate_limited: "(tenant, at, id) where status = 429",
  requests_server_error: "(tenant, at, id) where status >= 500",
};

const SMALL_LOG_BYTES = 32 * 1024 * 1024;

export async function indexSmallLog(db: Kysely<unknown>, indexes: typeof LOG_INDEXES): Promise<void> {
  // A build in this transaction holds up every writer and every process that starts, and a log can take an hour.
  // `buildLogIndexes` does it for a large one, without a lock that they would wait for.
  const { rows } = await sql<{ small: boolean }>`
    select pg_relation_size('specbound.requests') <= ${SMALL_LOG_BYTES} as small`.execute(db);
  for (const [name, definition] of rows[0]?.small ? Object.entries(indexes) : []) {
    await sql`create index ${sql.id(name)} on specbound.requests ${sql.raw(definition)}`.execute(db);
  }
}

export async function up(db: Kysely<unknown>): Promise<void> {
  await indexSmallLog(db, LOG_INDEXES);
  // Last, because key look-ups wait from here until the commit.
  await sql`alter table specbound.keys add column origin_id text`.execute(db);
}
