import { TEST_EVENT } from "@specbound/contract";
import { ApiError, invalidArgument } from "../../core/api-error.js";
import { parseEnvironment, parseLabel } from "../../policies/keys/key.js";
import type { Vault } from "../../policies/keys/vault.js";
import type { Change, Changes } from "../../stores/changes/changes.js";
import type { Database, RuntimeDb } from "../../stores/database/database.js";
import { requireDelivery } from "./delivery.js";
import {
  endpointFromRow,
  findEndpoint,
  parseEvents,
  refuseStrays,
  requireEndpoint,
  requireRoom,
} from "./endpoint.js";
import type { EventVersions } from "./event-versions.js";
import type { Guard } from "./guard.js";
import { DAY_MS } from "./options.js";
import { createId, createSecret } from "./secrets.js";
import { type EndpointRow, withWebhookTables } from "./tables.js";
import type { WebhookEndpoint, WebhookEndpoints } from "./types.js";

export interface Dependencies {
  readonly database: Database;
  readonly changes: Changes;
  readonly vault: Vault;
  readonly guard: Guard;
  readonly versions: EventVersions;
  /** Says that the endpoint has something due, once the surrounding transaction has committed. */
  readonly wake: (endpointId: string) => void;
  readonly now: () => number;
}

const ENDPOINTS = "specbound.webhook_endpoints";

/** An entry of the audit trail. It outlives the endpoint, so it leaves out the query, which may hold a token. */
export function changeOf(
  { id, tenant, environment, url }: Pick<EndpointRow, "id" | "tenant" | "environment" | "url">,
  action: Change["action"],
  details: Change["details"] = {},
): Change {
  return {
    tenant,
    action,
    details: { endpointId: id, url: url.replace(/[?#].*/, ""), environment, ...details },
  };
}

export function createEndpoints(dependencies: Dependencies): WebhookEndpoints {
  const { database, changes, vault, guard, versions, wake, now } = dependencies;
  const { types } = versions.today;
  const present = (row: EndpointRow): WebhookEndpoint =>
    endpointFromRow(row, versions.nameFor(row.version), now());
  const save = (db: RuntimeDb, id: string, values: Partial<EndpointRow>): Promise<EndpointRow> =>
    withWebhookTables(db)
      .updateTable(ENDPOINTS)
      .set(values)
      .where("id", "=", id)
      .returningAll()
      .executeTakeFirstOrThrow();

  return {
    async create(endpoint, { max, ...options } = {}) {
      if (max !== undefined && !Number.isInteger(max)) throw invalidArgument("max", "must be a whole number");
      refuseStrays(endpoint, ["tenant", "environment", "url", "events", "version"]);
      const [id, secret] = [createId("ep"), createSecret()];
      const values = {
        id,
        tenant: parseLabel("tenant", endpoint.tenant),
        environment: parseEnvironment(endpoint.environment ?? "live"),
        events: parseEvents(endpoint.events, types),
        version: versions.parse(endpoint.version ?? versions.today.version),
        url: await guard.check(endpoint.url),
        sealed_secret: vault.seal(secret, id),
        created_at: new Date(now()),
      };
      return changes.apply(options, async (db, record) => {
        if (max !== undefined) await requireRoom(db, values, max);
        const row = await withWebhookTables(db)
          .insertInto(ENDPOINTS)
          .values({ ...values, status: "active" })
          .returningAll()
          .executeTakeFirstOrThrow();
        record(changeOf(row, "webhook.created", { events: row.events }));
        return { ...present(row), secret };
      });
    },

    async get(id) {
      const row = await findEndpoint(database.urgent, id);
      return row && present(row);
    },

    async list({ tenant, environment } = {}) {
      let query = withWebhookTables(database.urgent).selectFrom(ENDPOINTS).selectAll();
      if (tenant !== undefined) query = query.where("tenant", "=", tenant);
      if (environment !== undefined) query = query.where("environment", "=", environment);
      const rows = await query.orderBy("created_at", "desc").orderBy("id").execute();
      return rows.map(present);
    },

    async update(id, wanted, options = {}) {
      refuseStrays(wanted, ["url", "events", "version", "status"]);
      const { status } = wanted;
      if (status !== undefined && status !== "active" && status !== "paused")
        throw invalidArgument("status", "must be active or paused");
      const events = wanted.events === undefined ? undefined : parseEvents(wanted.events, types);
      const version = wanted.version === undefined ? undefined : versions.parse(wanted.version);
      const url = wanted.url === undefined ? undefined : await guard.check(wanted.url);
      return changes.apply(options, async (db, record) => {
        let row = await requireEndpoint(db, id, true);
        const moves = url !== undefined && url !== row.url;
        if (moves || (events !== undefined && String(events) !== String(row.events))) {
          row = await save(db, id, { url, events, ...(moves && { failing_since: null }) });
          record(changeOf(row, "webhook.updated", { events: row.events }));
        }
        if (version !== undefined && version !== versions.nameFor(row.version)) {
          row = await save(db, id, { version });
          record(changeOf(row, "webhook.updated", { version }));
        }
        if (status !== undefined && status !== row.status) {
          row = await save(db, id, { status, disabled_reason: null, failing_since: null });
          record(changeOf(row, status === "active" ? "webhook.resumed" : "webhook.paused"));
          wake(id);
        }
        return present(row);
      });
    },

    async rotate(id, { graceMs = DAY_MS, ...options } = {}) {
      if (!(graceMs >= 0 && graceMs <= 365 * DAY_MS))
        throw invalidArgument("graceMs", "must be between zero and a year");
      return changes.apply(options, async (db, record) => {
        const old = await requireEndpoint(db, id, true);
        const secret = createSecret();
        const graceEndsAt = new Date(now() + Number(graceMs));
        const row = await save(db, id, {
          sealed_secret: vault.seal(secret, id),
          sealed_previous: graceMs > 0 ? old.sealed_secret : null,
          previous_until: graceMs > 0 ? graceEndsAt : null,
        });
        record(changeOf(row, "webhook.rotated", { graceEndsAt }));
        return { ...present(row), secret };
      });
    },

    delete: (id, options = {}) =>
      changes.apply(options, async (db, record) => {
        const row = await requireEndpoint(db, id, true);
        const tables = withWebhookTables(db);
        await tables.deleteFrom(ENDPOINTS).where("id", "=", id).execute();
        await tables.deleteFrom("specbound.webhook_deliveries").where("endpoint_id", "=", id).execute();
        record(changeOf(row, "webhook.deleted"));
      }),

    test: (id, options = {}) =>
      changes.apply(options, async (db, record) => {
        const row = await requireEndpoint(db, id);
        if (row.status !== "active")
          throw new ApiError("CONFLICT", `The endpoint ${id} is ${row.status}. Resume it first.`);
        const [eventId, at, tables] = [createId("msg"), new Date(now()), withWebhookTables(db)];
        const body = JSON.stringify({ type: TEST_EVENT, timestamp: at, data: { endpointId: id } });
        await tables
          .insertInto("specbound.webhook_events")
          .values({ id: eventId, type: TEST_EVENT, body, created_at: at })
          .execute();
        const delivery = await tables
          .insertInto("specbound.webhook_deliveries")
          .values({ endpoint_id: id, event_id: eventId, retries: false, due_at: at, created_at: at })
          .returning("id")
          .executeTakeFirstOrThrow();
        record(changeOf(row, "webhook.tested", { eventId }));
        wake(id);
        return requireDelivery(db, id, String(delivery.id));
      }),
  };
}
