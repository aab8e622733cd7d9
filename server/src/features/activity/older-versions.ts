import { sql } from "kysely";
import type { RuntimeDb } from "../../stores/database/database.js";

/** Notes which versions are served beside today's, since the names in the counts do not tell. */
export async function noteOlderVersions(db: RuntimeDb, names: readonly string[]): Promise<void> {
  await sql`
    insert into specbound.older_versions (names)
    values (array(select json_array_elements_text(${JSON.stringify(names)}::text::json)))
    on conflict (is_only) do update set names = excluded.names`.execute(db);
}

/** As the last process with `versions` has noted them, oldest first. */
export async function readOlderVersions(db: RuntimeDb): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select unnest(names) as name from specbound.older_versions`.execute(db);
  return rows.map(({ name }) => name);
}
