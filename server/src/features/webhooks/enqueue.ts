import { sql } from "kysely";
import { parseEnvironment, parseLabel } from "../../policies/keys/key.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import type { WrittenEvent } from "./catalogue.js";
import { createId } from "./secrets.js";
import type { Audience } from "./types.js";

/** Stores an event with a delivery for each subscriber, or nothing if there is none. One statement, so all or nothing. */
export async function enqueue(
  db: RuntimeDb,
  audience: Audience,
  { type, body, isHidden }: WrittenEvent,
  at: Date,
  version: string | null,
): Promise<{ id: string; endpointIds: string[] }> {
  const tenant = parseLabel("tenant", audience?.tenant);
  const environment = parseEnvironment(audience.environment ?? "live");
  const id = createId("msg");
  const { rows } = await sql<{ endpoint_id: string }>`
    with subscribers as (
      select id from specbound.webhook_endpoints
      where tenant = ${tenant} and environment = ${environment} and coalesce(${type} = any (events), ${!isHidden})
    ), event as (
      insert into specbound.webhook_events (id, type, body, version, created_at)
      select ${id}, ${type}, ${body}, ${version}, ${at} where exists (select from subscribers)
    )
    insert into specbound.webhook_deliveries (endpoint_id, event_id, due_at, created_at)
    select id, ${id}, ${at}, ${at} from subscribers
    returning endpoint_id`.execute(db);
  return { id, endpointIds: rows.map((row) => row.endpoint_id) };
}
