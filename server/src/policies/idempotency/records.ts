import { CompiledQuery, sql } from "kysely";
import type { ReplyHeaders } from "../../core/message.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import type { Query } from "../../stores/database/pool.js";
import type { ParameterDigests } from "./fingerprint.js";
import type { RecordId } from "./identity.js";

export interface StoredReply {
  readonly fingerprint: Buffer;
  /** Absent in a record of format 1, whose fingerprint also has the defaults in it. */
  readonly parameters: ParameterDigests | undefined;
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly body: Buffer | undefined;
}

/** What a request learns as its transaction begins. */
export interface Claim {
  readonly claimed: boolean;
  readonly record: StoredReply | undefined;
  /** Whether it is known that no row has the id, not even an expired one. */
  readonly isVacant: boolean;
}

interface Row {
  readonly id: Buffer;
  readonly fingerprint: Buffer;
  readonly parameters: string | null;
  readonly status: number;
  readonly headers: string;
  readonly body: Buffer | null;
  readonly live: boolean;
}

const RECORD_LIFE_MS = 24 * 3_600_000;
const MAX_BATCH = 500;

// Statements that share a text cannot have parameters. What is written into them is only digits, hex and a date.
const bytea = (bytes: Buffer): string => `E'\\\\x${bytes.toString("hex")}'`;

const idsOf = ({ own, former }: RecordId): Buffer[] => (own.equals(former) ? [own] : [own, former]);

/**
 * Tries to become the one transaction that may run this request. The lock ends with the transaction, so a crash
 * leaves nothing to clean up. The timeouts make the server end it too, should this process be cut off or frozen.
 * The shared lock keeps out a process of format 1, which locks the former id, during a rolling deploy.
 */
export function claiming({ own, former }: RecordId, timeLimitMs: number): string {
  const limit = Math.max(1, Math.ceil(timeLimitMs));
  return `select pg_try_advisory_xact_lock('${own.readBigInt64BE(8)}'::bigint)
    and pg_try_advisory_xact_lock_shared('${former.readBigInt64BE()}'::bigint) as claimed,
    set_config('statement_timeout', '${limit}', true), set_config('idle_in_transaction_session_timeout', '${limit}', true)`;
}

/** The expiry is no condition, since weighing its index would cost the planner more than the read. */
export function finding(id: RecordId, now: number): string {
  return `select id, fingerprint, parameters, status, headers, body, expires_at > '${new Date(now).toISOString()}' as live
    from specbound.idempotency_records where id in (${idsOf(id).map(bytea).join()})`;
}

/** Reads the rows of `claiming` and then `finding`. */
export function readClaim(id: RecordId, [claim, ...found]: readonly Record<string, unknown>[]): Claim {
  // These are the columns that `finding` names.
  const rows = found as unknown as Row[];
  return { claimed: claim?.claimed === true, record: recordAmong(rows, id), isVacant: rows.length === 0 };
}

function isOf({ own, former }: RecordId, row: Pick<Row, "id" | "parameters">): boolean {
  return row.id.equals(own) || (row.parameters === null && row.id.equals(former));
}

function recordAmong(rows: readonly Row[], id: RecordId): StoredReply | undefined {
  const live = rows.filter((each) => each.live);
  const row = live.find((each) => each.id.equals(id.own)) ?? live.find((each) => isOf(id, each));
  if (!row) return undefined;
  const { fingerprint, parameters, status, headers, body } = row;
  return {
    fingerprint,
    parameters: parameters === null ? undefined : JSON.parse(parameters),
    status,
    headers: JSON.parse(headers),
    body: body ?? undefined,
  };
}

export async function findRecord(db: RuntimeDb, id: RecordId, now: number): Promise<StoredReply | undefined> {
  return recordAmong((await sql.raw<Row>(finding(id, now)).execute(db)).rows, id);
}

/**
 * `findRecord` for a stricter level, whose snapshot is from before the claim, and where a read would conflict with other
 * requests' records. An insert that is undone is no read, and fails to serialise if the snapshot hides a record. A
 * second connection would not do: requests that each hold one can fill a pooler.
 */
export async function findInSnapshot(
  db: RuntimeDb,
  id: RecordId,
  now: number,
): Promise<StoredReply | undefined> {
  const ids = idsOf(id);
  const blanks = ids.map((each) => `(${bytea(each)}, '', 0, '', 'epoch')`);
  const trial = `savepoint trial;
    insert into specbound.idempotency_records (id, fingerprint, status, headers, expires_at)
    values ${blanks.join()} on conflict (id) do nothing returning id`;
  const { rows: free } = await sql.raw(trial).execute(db);
  await sql`rollback to savepoint trial; release trial`.execute(db);
  return free.length === ids.length ? undefined : findRecord(db, id, now);
}

/** Says whether there is a record. However many ask, it holds one connection: those who ask meanwhile share a query. */
export function recordFinder(db: RuntimeDb, now: () => number): (id: RecordId) => Promise<boolean> {
  let last: Promise<unknown> = Promise.resolve();
  let batch: { ids: RecordId[]; rows: Promise<{ id: Buffer; parameters: string | null }[]> } | undefined;
  return async (id) => {
    if (!batch || batch.ids.length >= MAX_BATCH) {
      const ids: RecordId[] = [];
      const rows = last.then(() => {
        if (batch?.ids === ids) batch = undefined;
        return db
          .selectFrom("specbound.idempotency_records")
          .select(["id", "parameters"])
          .where("id", "in", ids.flatMap(idsOf))
          .where("expires_at", ">", new Date(now()))
          .execute();
      });
      last = rows.catch(() => {});
      batch = { ids, rows };
    }
    batch.ids.push(id);
    return (await batch.rows).some((row) => isOf(id, row));
  };
}

const INSERT = `insert into specbound.idempotency_records (id, fingerprint, parameters, status, headers, body, expires_at)
  values ($1, $2, $3, $4, $5, $6, $7)`;
// Under the lock, a row that is there can only be an expired one that has not been swept yet.
const REPLACE = `${INSERT} on conflict (id) do update
  set fingerprint = $2, parameters = $3, status = $4, headers = $5, body = $6, expires_at = $7`;

export function saving(id: Buffer, reply: StoredReply, now: number, isVacant = false): Query {
  const { fingerprint, parameters, status, headers, body = null } = reply;
  const expiry = new Date(now + RECORD_LIFE_MS).toISOString();
  return {
    sql: isVacant ? INSERT : REPLACE,
    parameters: [id, fingerprint, JSON.stringify(parameters), status, JSON.stringify(headers), body, expiry],
  };
}

export async function saveRecord(db: RuntimeDb, id: Buffer, reply: StoredReply, now: number): Promise<void> {
  const query = saving(id, reply, now);
  await db.executeQuery(CompiledQuery.raw(query.sql, [...query.parameters]));
}
