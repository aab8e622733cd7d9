import { type RawBuilder, sql } from "kysely";
import { invalidArgument } from "../../core/api-error.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { findDelivery, isDeliveryId, readDeliveries, requireDelivery } from "./delivery.js";
import { requireEndpoint } from "./endpoint.js";
import { changeOf, type Dependencies } from "./endpoints.js";
import type { WebhookDeliveries } from "./types.js";

function checkStatus(status: string | undefined): void {
  if (status !== undefined && !["pending", "succeeded", "failed", "skipped"].includes(status))
    throw invalidArgument("status", "must be pending, succeeded, failed or skipped");
}

export function createDeliveries({ database, changes, wake, now }: Dependencies): WebhookDeliveries {
  async function requeue(db: RuntimeDb, endpointId: string, which: RawBuilder<unknown>): Promise<number> {
    const { numAffectedRows } = await sql`
      update specbound.webhook_deliveries
      set status = 'pending', due_at = ${new Date(now())}, failures = 0, claim = claim + 1, version = null, body = null
      where endpoint_id = ${endpointId} and ${which}`.execute(db);
    wake(endpointId);
    return Number(numAffectedRows ?? 0);
  }

  return {
    async list(endpointId, { status, cursor, limit = 50 } = {}) {
      checkStatus(status);
      if (cursor && !isDeliveryId(cursor))
        throw invalidArgument("cursor", "must be the nextCursor of a page");
      if (!Number.isInteger(limit) || limit < 1 || limit > 100)
        throw invalidArgument("limit", "must be a whole number from 1 to 100");
      await requireEndpoint(database.db, endpointId);
      const found = await readDeliveries(database.db, endpointId, { status, cursor, limit: limit + 1 });
      const data = found.slice(0, limit);
      return { data, nextCursor: (found.length > limit && data.at(-1)?.id) || null };
    },

    get: (endpointId, id) => findDelivery(database.urgent, endpointId, id),

    async types(endpointId) {
      await requireEndpoint(database.db, endpointId);
      const { rows } = await sql<{ type: string }>`
        select distinct type from specbound.webhook_deliveries join specbound.webhook_events e on e.id = event_id
        where endpoint_id = ${endpointId} order by type`.execute(database.db);
      return rows.map(({ type }) => type);
    },

    resend: (endpointId, id, options = {}) =>
      changes.apply(options, async (db, record) => {
        const endpoint = await requireEndpoint(db, endpointId, true);
        const { eventId } = await requireDelivery(db, endpointId, id);
        await requeue(db, endpointId, sql`id = ${id}`);
        record(changeOf(endpoint, "webhook.resent", { eventId, count: 1 }));
        return requireDelivery(db, endpointId, id);
      }),

    async resendSince(endpointId, date, { status, ...options } = {}) {
      checkStatus(status);
      const since = new Date(date ?? Number.NaN);
      if (!(since.getTime() >= 0)) throw invalidArgument("since", "must be a date from 1970 on");
      return changes.apply(options, async (db, record) => {
        const endpoint = await requireEndpoint(db, endpointId, true);
        const which = sql`created_at >= ${since} and status = coalesce(${status ?? null}, status)`;
        const count = await requeue(db, endpointId, which);
        record(changeOf(endpoint, "webhook.resent", { since, count }));
        return count;
      });
    },
  };
}
