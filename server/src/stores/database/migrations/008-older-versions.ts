import { type Kysely, sql } from "kysely";

// One row: the older versions of the release that started last. `specbound usage` has no contract to ask.
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table specbound.older_versions (
      is_only boolean primary key default true check (is_only),
      names text[] not null
    )`.execute(db);
}
