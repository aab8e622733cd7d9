import { type Kysely, sql } from "kysely";
import { indexSmallLog } from "./003-origins-and-filters.js";

export const LOG_INDEXES: Readonly<Record<string, string>> = {
  requests_by_version: "(tenant, version, at, id)",
};

// Version 0.1.0 names the primary key of `usage` in its `on conflict`, so counts by version need a table of their own.
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table specbound.version_usage (
      like specbound.usage,
      version text not null,
      primary key (tenant, hour, environment, key_id, client_id, operation, version)
    );
    create index on specbound.version_usage (hour);

    alter table specbound.requests add column version text not null default '';
  `.execute(db);
  await indexSmallLog(db, LOG_INDEXES);
  // Last, because handlers that emit wait from here until the commit.
  await sql`
    alter table specbound.webhook_endpoints add column version text not null default '';
    alter table specbound.webhook_events add column version text;
    alter table specbound.webhook_deliveries add column version text, add column body text;
  `.execute(db);
}
