import { asObject } from "@specbound/contract";
import { sql } from "kysely";
import type { RuntimeDb } from "../../stores/database/database.js";
import type { Answer } from "./post.js";
import type { EndpointRow } from "./tables.js";
import type { WebhookDelivery } from "./types.js";

// Each function is one statement that skips what is locked, so the sender neither holds a lock nor waits for one.

/** A delivery that this process may attempt, until its lease ends. */
export interface Claim extends Pick<EndpointRow, "url" | "sealed_secret" | "sealed_previous"> {
  readonly endpoint_id: string;
  readonly id: string;
  readonly claim: number;
  readonly failures: number;
  readonly retries: boolean;
  readonly event_id: string;
  readonly body: string;
  readonly is_failing: boolean;
  /** The endpoint's version when the delivery was first claimed. */
  readonly version: string;
  /** The version that `body` is in. `null` if it is to be sent as it is. */
  readonly emitted_under: string | null;
  /** Whether the endpoint lists its events. */
  readonly is_by_name: boolean;
  /** Why there is nothing to send. The attempt then fails, through no fault of the endpoint's. */
  readonly fault?: string;
}

export interface Rewritten {
  readonly claim: Claim;
  /** `undefined` if the endpoint's version has no such event. */
  readonly body: string | undefined;
}

export interface Outcome {
  readonly claim: Claim;
  readonly answer: Answer;
  readonly at: Date;
  readonly durationMs: number;
  readonly status: Exclude<WebhookDelivery["status"], "skipped">;
  readonly dueAt: Date | null;
}

const UNTRANSLATABLE_CHARACTER = "22P05";

// If the server crashes and loses such a write, the event is sent once more. That is not worth a wait for the disk.
const WITHOUT_FLUSH = sql`(select set_config('synchronous_commit', 'off', true)) is not null`;

/** Steps through the index from one endpoint to the next, so its cost does not grow with their backlogs. */
const FIRST_OF_EACH = sql`
  with recursive firsts as (
    (select endpoint_id, due_at from specbound.webhook_deliveries where due_at is not null order by 1, 2 limit 1)
    union all
    select next.* from firsts, lateral (
      select endpoint_id, due_at from specbound.webhook_deliveries
      where due_at is not null and endpoint_id > firsts.endpoint_id order by 1, 2 limit 1) next)`;

/** The active endpoints that have something due, the longest waiting first. */
export async function dueEndpoints(db: RuntimeDb, now: Date): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    ${FIRST_OF_EACH}
    select id from firsts join specbound.webhook_endpoints on id = endpoint_id
    where due_at <= ${now} and status = 'active' order by due_at`.execute(db);
  return rows.map(({ id }) => id);
}

/** Takes up to the given number of each endpoint's due deliveries, by making them due again at `leaseEnd`. */
export async function claimDue(
  db: RuntimeDb,
  wanted: ReadonlyMap<string, number>,
  now: Date,
  leaseEnd: Date,
): Promise<Claim[]> {
  const { rows } = await sql<Claim>`
    with claimed as (
      update specbound.webhook_deliveries set due_at = ${leaseEnd}, claim = claim + 1,
        version = coalesce(version, (select p.version from specbound.webhook_endpoints p where p.id = endpoint_id))
      where ${WITHOUT_FLUSH} and ctid = any (array(
        select due.ctid from unnest(${[...wanted.keys()]}::text[], ${[...wanted.values()]}::int[]) wanted (id, room)
        join specbound.webhook_endpoints p on p.id = wanted.id and p.status = 'active', lateral (
          select ctid from specbound.webhook_deliveries where endpoint_id = p.id and due_at <= ${now}
          order by due_at limit wanted.room for no key update skip locked) due))
      returning endpoint_id, id, claim, failures, retries, event_id, version, body)
    select endpoint_id, c.id::text, claim, failures, retries, event_id, url, sealed_secret,
      case when previous_until > ${now} then sealed_previous end as sealed_previous,
      failing_since is not null as is_failing, events is not null as is_by_name, c.version,
      coalesce(c.body, e.body) as body, case when c.body is null then e.version end as emitted_under
    from claimed c join specbound.webhook_endpoints p on p.id = endpoint_id
      join specbound.webhook_events e on e.id = event_id
    order by c.id`.execute(db);
  return rows;
}

/** Stores the bodies, and ends the deliveries that have none. Gives the claims that can now be sent. */
export async function keepBodies(db: RuntimeDb, rewritten: readonly Rewritten[]): Promise<Claim[]> {
  const given = rewritten.map(({ claim: { endpoint_id, id, claim }, body }, place) => ({
    place,
    endpoint_id,
    id,
    claim,
    body,
  }));
  const { rows } = await sql<{ place: number }>`
    with locked as (
      select given.*, held.ctid as tuple
      from json_to_recordset(${JSON.stringify(given)}::text::json)
        as given (place int, endpoint_id text, id bigint, claim int, body text), lateral (
        select ctid from specbound.webhook_deliveries d
        where (d.endpoint_id, d.id, d.claim) = (given.endpoint_id, given.id, given.claim)
        for no key update skip locked) held)
    update specbound.webhook_deliveries d set body = o.body,
      status = case when o.body is null then 'skipped' else status end,
      due_at = case when o.body is not null then due_at end
    from locked o where d.ctid = any (array(select tuple from locked)) and d.ctid = o.tuple
    returning place`.execute(db);
  const kept = new Set(rows.map(({ place }) => place));
  return rewritten.flatMap(({ claim, body }, place) =>
    body !== undefined && kept.has(place) ? { ...claim, body } : [],
  );
}

/** Writes the attempts and what follows from them. Gives back those whose rows were locked, for another try. */
export async function recordOutcomes(db: RuntimeDb, outcomes: readonly Outcome[]): Promise<Outcome[]> {
  try {
    return await writeOutcomes(db, outcomes, (response) => response);
  } catch (error) {
    // In a database that is not UTF-8, one receiver's answer would otherwise stop all sending for good.
    if (asObject(error).code !== UNTRANSLATABLE_CHARACTER) throw error;
    return writeOutcomes(db, outcomes, (response) => response.replace(/\P{ASCII}/gu, "?"));
  }
}

async function writeOutcomes(
  db: RuntimeDb,
  outcomes: readonly Outcome[],
  stored: (response: string) => string,
): Promise<Outcome[]> {
  const given = outcomes.map(({ claim, answer, at, durationMs, status, dueAt }, place) => ({
    place,
    endpoint_id: claim.endpoint_id,
    id: claim.id,
    claim: claim.claim,
    at,
    duration_ms: durationMs,
    code: answer.status,
    error: answer.error,
    response: stored(answer.response),
    status,
    due_at: dueAt,
  }));
  const { rows } = await sql<{ place: number }>`
    with given as (
      select * from json_to_recordset(${JSON.stringify(given)}::text::json) as (place int, endpoint_id text, id bigint,
        claim int, at timestamptz, duration_ms int, code smallint, error text, response text, status text,
        due_at timestamptz)
    ), locked as (
      select given.*, held.ctid as tuple from given, lateral (
        select ctid from specbound.webhook_deliveries d where (d.endpoint_id, d.id) = (given.endpoint_id, given.id)
        for no key update skip locked) held
    ), written as (
      update specbound.webhook_deliveries d set attempts = attempts + 1,
        status = case when d.claim = o.claim then o.status else d.status end,
        due_at = case when d.claim = o.claim then o.due_at else d.due_at end,
        failures = failures + (d.claim = o.claim and o.status <> 'succeeded')::int
      from locked o where ${WITHOUT_FLUSH} and d.ctid = any (array(select tuple from locked)) and d.ctid = o.tuple
      returning o.*, d.attempts
    ), listed as (
      insert into specbound.webhook_attempts (endpoint_id, delivery_id, number, at, duration_ms, status, error, response)
      select endpoint_id, id, attempts, at, duration_ms, code, error, response from written
    )
    select place from given where place not in (select place from written) and (
      select true from specbound.webhook_deliveries d where (d.endpoint_id, d.id) = (given.endpoint_id, given.id))
  `.execute(db);
  return rows.flatMap(({ place }) => outcomes[place] ?? []);
}

export interface Backlog {
  /** Deliveries to active endpoints whose time has come. */
  readonly due: number;
  /** Those that wait for a retry, or are being attempted. */
  readonly scheduled: number;
  /** Those for paused and disabled endpoints. */
  readonly held: number;
  /** How long the oldest due one has waited. */
  readonly lagSeconds: number;
}

export async function readBacklog(db: RuntimeDb, now: Date): Promise<Backlog> {
  const isDue = sql`p.status = 'active' and due_at <= ${now}`;
  const { rows } = await sql<Backlog>`
    select count(*) filter (where ${isDue})::int as due,
      count(*) filter (where p.status = 'active' and due_at > ${now})::int as scheduled,
      count(*) filter (where p.status <> 'active')::int as held,
      coalesce(extract(epoch from ${now}::timestamptz - min(due_at) filter (where ${isDue})), 0)::float8 as "lagSeconds"
    from specbound.webhook_deliveries join specbound.webhook_endpoints p on p.id = endpoint_id
    where due_at is not null`.execute(db);
  return rows[0] ?? { due: 0, scheduled: 0, held: 0, lagSeconds: 0 };
}
