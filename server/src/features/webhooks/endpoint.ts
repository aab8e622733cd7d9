import { didYouMean, isObject } from "@specbound/contract";
import { sql } from "kysely";
import { ApiError, invalidArgument } from "../../core/api-error.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { readDate } from "../../stores/database/read-date.js";
import { isEndpointId } from "./secrets.js";
import { type EndpointRow, withWebhookTables } from "./tables.js";
import type { WebhookEndpoint } from "./types.js";

export function endpointFromRow(row: EndpointRow, version: string, now: number): WebhookEndpoint {
  const { id, tenant, environment, url, events, status } = row;
  const overlapEnd = row.previous_until && readDate(row.previous_until);
  return {
    id,
    tenant,
    environment,
    url,
    events,
    version,
    status,
    disabledReason: row.disabled_reason,
    failingSince: row.failing_since && readDate(row.failing_since),
    previousSecretExpiresAt: overlapEnd && overlapEnd.getTime() > now ? overlapEnd : null,
    createdAt: readDate(row.created_at),
  };
}

export async function findEndpoint(
  db: RuntimeDb,
  id: string,
  lock = false,
): Promise<EndpointRow | undefined> {
  if (!isEndpointId(id)) return undefined;
  const query = withWebhookTables(db)
    .selectFrom("specbound.webhook_endpoints")
    .selectAll()
    .where("id", "=", id);
  return (lock ? query.forUpdate() : query).executeTakeFirst();
}

export async function requireEndpoint(db: RuntimeDb, id: string, lock = false): Promise<EndpointRow> {
  const row = await findEndpoint(db, id, lock);
  if (row) return row;
  // Anything else may be a secret, passed by mistake.
  throw new ApiError(
    "NOT_FOUND",
    `There is no webhook endpoint with ${isEndpointId(id) ? `the id "${id}"` : "this id"}.`,
  );
}

/** Holds a lock until the commit, so that of two who see the last place only one takes it. */
export async function requireRoom(
  db: RuntimeDb,
  { tenant, environment }: Pick<EndpointRow, "tenant" | "environment">,
  max: number,
): Promise<void> {
  const name = `specbound.webhook_endpoints ${environment} ${tenant}`;
  await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(db);
  const { rows } = await sql`
    select from specbound.webhook_endpoints where tenant = ${tenant} and environment = ${environment}`.execute(
    db,
  );
  if (rows.length >= max)
    throw new ApiError("CONFLICT", `You can have ${max} ${environment} endpoints. Delete one first.`);
}

/** A misspelt `events` or `environment` would silently send more than was meant. */
export function refuseStrays(given: unknown, fields: readonly string[]): void {
  if (!isObject(given)) throw invalidArgument("endpoint", "must be an object");
  const stray = Object.keys(given).find((field) => !fields.includes(field));
  if (stray)
    throw invalidArgument(
      stray,
      `cannot be set.${didYouMean(stray, fields, ` These can: ${fields.join(", ")}.`)}`,
    );
}

export function parseEvents(events: unknown, types: readonly string[]): string[] | null {
  if (events === undefined || events === null) return null;
  if (!Array.isArray(events) || events.length === 0)
    throw invalidArgument("events", "must list at least one type, or be left out for all");
  for (const type of events) {
    if (!types.includes(type))
      throw invalidArgument("events", `has the unknown type "${type}".${didYouMean(String(type), types)}`);
  }
  return [...new Set<string>(events)];
}
