import { sql } from "kysely";
import type { Call } from "../../core/call.js";
import type { Reply } from "../../core/message.js";
import { Source } from "../../core/source.js";
import { sqlStateOf } from "../../core/to-api-error.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import type { Mark } from "../../stores/database/transactions.js";

interface BufferedReply extends Reply {
  readonly body: Buffer | undefined;
}

/** Runs a handler in its transaction, and its stream too. */
export type Run = (call: Call, transaction: RuntimeDb) => Promise<BufferedReply>;

/** Carries a reply out of a transaction that must roll back. */
export class RolledBack {
  constructor(readonly reply: Reply) {}
}

const IN_FAILED_TRANSACTION = "25P02";

export function wholeReplies(respond: (...input: Parameters<Run>) => Promise<Reply>, limit: number): Run {
  async function bytesOf({ body }: Reply): Promise<Buffer | undefined> {
    if (!(body instanceof Source)) return body === undefined ? undefined : Buffer.from(body);
    const bytes = await body.collect(limit);
    if (bytes) return bytes;
    throw new Error(
      `The stream of an operation with x-idempotency is longer than requestLimits.replayBytes (${limit}), so the transaction was rolled back.`,
    );
  }
  return async (call, transaction) => {
    const reply = await respond(call, transaction);
    const whole = { status: reply.status, headers: reply.headers, body: await bytesOf(reply) };
    if (whole.status >= 500) throw new RolledBack(whole);
    return whole;
  };
}

/** A handler that writes through a pool of its own looks right until a retry writes again. Says so, once. */
export function warnIfUnused(run: Run, operationId: string, mark: () => Mark): Run {
  let warned = false;
  return async (call, transaction) => {
    const start = mark();
    const reply = await run(call, transaction);
    if (warned || reply.status >= 300 || start.wasUsed()) return reply;
    warned = true;
    call.log.warn(
      `${operationId} has x-idempotency, but succeeded without using its transaction. What it writes elsewhere can be written twice. Use the handler's db, or its tx with the dataLayer option`,
    );
    return reply;
  };
}

export async function runUnstored(call: Call, db: RuntimeDb, run: Run): Promise<Reply> {
  const reply = await run(call, db);
  if (reply.status < 400) return reply;
  // A refusal stands even if the handler caught a failed statement, after which nothing can be committed.
  await sql`select 1`.execute(db).catch((error: unknown) => {
    throw sqlStateOf(error) === IN_FAILED_TRANSACTION ? new RolledBack(reply) : error;
  });
  return reply;
}

/** Goes before the handler. Without it a failed statement would end the transaction's lock, and let a copy run. */
export const BEFORE_HANDLER = "savepoint handler";

/** A handler may catch a failed statement and answer with a refusal, which is then stored without its writes. */
export async function storeRefusal(db: RuntimeDb, start: Mark, save: () => Promise<void>): Promise<void> {
  await save().catch(async (error: unknown) => {
    if (sqlStateOf(error) !== IN_FAILED_TRANSACTION) throw error;
    await sql.raw(`rollback to ${BEFORE_HANDLER}`).execute(db);
    start.rewind();
    await save();
  });
}
