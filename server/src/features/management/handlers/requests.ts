import { type Kysely, sql } from "kysely";
import { readDate } from "../../../stores/database/read-date.js";
import { NO_TENANT } from "../../activity/tables.js";
import { roleOf } from "../user.js";
import { keyMentions } from "./key-mentions.js";
import type { HandlersOf, Managed, Tables } from "./managed.js";
import { pageOf } from "./page.js";
import { namesOf } from "./version-names.js";

// Each has a partial index, which is used only if the condition is spelt out as there, without parameters.
const OUTCOMES = {
  succeeded: sql<boolean>`status < 400`,
  failed: sql<boolean>`status >= 400`,
  refused: sql<boolean>`status in (401, 403)`,
  "rate-limited": sql<boolean>`status = 429`,
  "server-error": sql<boolean>`status >= 500`,
};

// Nobody can guess such an id, so whoever has it has seen the response.
const RANDOM_UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;

/** Steps through the index from one name to the next. */
async function recordedVersions(db: Kysely<Tables>, tenant: string): Promise<string[]> {
  const first = sql`select min(version) from specbound.requests where tenant = ${tenant}`;
  const { rows } = await sql<{ name: string }>`
    with recursive names (name) as (
      ${first} union all select (${first} and version > name) from names where name is not null)
    select name from names where name is not null`.execute(db);
  return rows.map(({ name }) => name);
}

export const requestHandlers = ({ versions }: Pick<Managed, "versions">): HandlersOf<"requests"> => ({
  async "requests.list"({ actor, db, query }) {
    const { requestId, outcome, environment, keyId, operation, version, cursor, limit } = query;
    const isOperator = roleOf(actor) === "operator";

    let matching = db.selectFrom("specbound.requests").selectAll();
    if (requestId) matching = matching.where("request_id", "=", requestId);
    if (outcome) matching = matching.where(OUTCOMES[outcome]);
    if (environment) matching = matching.where("environment", "=", environment);
    if (keyId) matching = matching.where("key_id", "=", keyId);
    if (operation) matching = matching.where("operation", "=", operation);
    if (cursor) {
      const [time, id] = cursor.split("-");
      matching = matching.where(sql<boolean>`(at, id) < (${new Date(Number(time))}, ${id})`);
    }
    matching = matching
      .orderBy("at", "desc")
      .orderBy("id", "desc")
      .limit(limit + 1);

    // One query for each tenant and name reads the index in order; one for all would sort all that they have.
    const tenants =
      isOperator || RANDOM_UUID.test(requestId ?? "") ? [actor.tenant, NO_TENANT] : [actor.tenant];
    const found = [];
    for (const tenant of tenants) {
      const own = matching.where("tenant", "=", tenant);
      const names = version ? namesOf(versions, version, await recordedVersions(db, tenant)) : undefined;
      for (const part of names?.map((name) => own.where("version", "=", name)) ?? [own])
        found.push(...(await part.execute()));
    }
    for (const row of found) row.at = readDate(row.at);
    found.sort((one, other) => other.at.getTime() - one.at.getTime() || Number(other.id) - Number(one.id));

    const { rows, nextCursor } = pageOf(found, limit, ({ at, id }) => `${at.getTime()}-${id}`);
    const mention = await keyMentions(
      db,
      actor.tenant,
      rows.map((row) => row.key_id),
    );
    const data = rows.map((row) => ({
      requestId: row.request_id,
      at: row.at.toISOString(),
      operation: row.operation,
      version: row.version || null,
      status: row.status,
      code: row.code,
      durationMs: row.duration_ms,
      environment: row.environment,
      key: mention(row.key_id),
      clientId: row.client_id,
      userId: row.user_id,
      address: isOperator || row.tenant === actor.tenant ? row.address : null,
    }));
    return { status: 200, body: { data, nextCursor } };
  },
});
