import { sql } from "kysely";
import { ApiError } from "../../core/api-error.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { readDate } from "../../stores/database/read-date.js";
import { isEndpointId } from "./secrets.js";
import { withWebhookTables } from "./tables.js";
import type { DeliveryPage, WebhookDelivery } from "./types.js";

const ATTEMPTS_SHOWN = 50;

export function isDeliveryId(text: unknown): text is string {
  return typeof text === "string" && /^\d{1,18}$/.test(text);
}

/** Newest first, each with its attempts. */
export async function readDeliveries(
  db: RuntimeDb,
  endpointId: string,
  { id, status, cursor, limit = 1 }: DeliveryPage & { readonly id?: string },
): Promise<WebhookDelivery[]> {
  let query = withWebhookTables(db)
    .selectFrom("specbound.webhook_deliveries as d")
    .innerJoin("specbound.webhook_events as e", "e.id", "d.event_id")
    .select(["d.id", "d.event_id", "d.status", "d.due_at", "d.created_at", "e.type"])
    .select(sql<string>`coalesce(d.body, e.body)`.as("body"))
    // In the same statement, so that they agree with the status. As text, whatever pg's global parsers are.
    .select(
      sql<string>`(
        select coalesce(json_agg(json_build_object('at', at, 'durationMs', duration_ms, 'status', a.status,
          'error', error, 'response', response) order by number desc), '[]')::text
        from specbound.webhook_attempts a
        where a.endpoint_id = d.endpoint_id and delivery_id = d.id and number > d.attempts - ${ATTEMPTS_SHOWN}
      )`.as("attempts"),
    )
    .where("d.endpoint_id", "=", endpointId);
  if (id) query = query.where("d.id", "=", id);
  if (status) query = query.where("d.status", "=", status);
  if (cursor) query = query.where("d.id", "<", cursor);
  return (await query.orderBy("d.id", "desc").limit(limit).execute()).map((row) => ({
    id: String(row.id),
    endpointId,
    eventId: row.event_id,
    type: row.type,
    body: row.body,
    status: row.status,
    createdAt: readDate(row.created_at),
    nextAttemptAt: row.due_at && readDate(row.due_at),
    attempts: JSON.parse(row.attempts, (key, value) => (key === "at" ? new Date(value) : value)),
  }));
}

export async function findDelivery(
  db: RuntimeDb,
  endpointId: string,
  id: string,
): Promise<WebhookDelivery | undefined> {
  return isEndpointId(endpointId) && isDeliveryId(id)
    ? (await readDeliveries(db, endpointId, { id }))[0]
    : undefined;
}

export async function requireDelivery(
  db: RuntimeDb,
  endpointId: string,
  id: string,
): Promise<WebhookDelivery> {
  const delivery = await findDelivery(db, endpointId, id);
  if (delivery) return delivery;
  throw new ApiError("NOT_FOUND", `The endpoint ${endpointId} has no delivery with this id.`);
}
