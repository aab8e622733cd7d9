import type { Contract, Operation } from "@specbound/contract";
import { ApiError } from "../../core/api-error.js";
import type { Call } from "../../core/call.js";
import { type Reply, singleHeader, type WholeReply } from "../../core/message.js";
import type { Database, RequestDatabase, RuntimeDb } from "../../stores/database/database.js";
import type { IsolationLevel } from "../../stores/database/savepoints.js";
import type { RuntimeTables } from "../../stores/database/tables.js";
import type { Work } from "../../stores/database/transactions.js";
import {
  differingParameter,
  type ParameterDigests,
  parameterDigests,
  startFingerprint,
} from "./fingerprint.js";
import { idempotencyKeyOf, recordId } from "./identity.js";
import {
  claiming,
  findInSnapshot,
  finding,
  findRecord,
  readClaim,
  recordFinder,
  type StoredReply,
  saveRecord,
  saving,
} from "./records.js";
import {
  BEFORE_HANDLER,
  RolledBack,
  type Run,
  runUnstored,
  storeRefusal,
  warnIfUnused,
  wholeReplies,
} from "./run.js";

/** Runs the handler, and makes its result ready for the wire. */
export type Respond = (call: Call, transaction?: RuntimeDb) => Promise<Reply>;

interface Dependencies {
  readonly database: Database;
  readonly databaseOf: (call: Call) => RequestDatabase;
  readonly isolation: Readonly<Record<string, IsolationLevel | undefined>>;
  readonly replayBytes: number;
  readonly now: () => number;
}

/** Where an operation stands among an API's versions. */
interface Served {
  readonly contract: Contract;
  /** The id under which `isolation` has the level that its handler needs. */
  readonly handlerId: string;
  /** Whether the same URL can also mean another version. */
  readonly sharesPath: boolean;
  /** For a record that was stored without the response filter. */
  readonly filter: (reply: WholeReply) => WholeReply;
}

export interface Idempotency {
  /** Wraps the handler of an operation with `x-idempotency` in the transaction that also stores its response. */
  wrap(operation: Operation, respond: Respond, served: Served): Respond;
  /** For validation to show the body to, before it fills in defaults. Absent where the request has no key. */
  bodyWitness(call: Call): ((body: unknown) => void) | undefined;
  /** Whether the request's key has a stored answer. False if that cannot be told. */
  hasAnswer(call: Call): Promise<boolean>;
}

interface Sent {
  readonly fingerprint: Buffer;
  readonly parameters: ParameterDigests;
}

function reused(what: string): ApiError {
  return new ApiError(
    "IDEMPOTENCY_KEY_REUSED",
    `This Idempotency-Key was used with another ${what}. Use a new key.`,
  );
}

async function replay(
  { request, input }: Call,
  record: StoredReply | undefined,
  sent: Sent,
  filter: Served["filter"],
): Promise<Reply> {
  if (!record) {
    const message = "A request with this Idempotency-Key is still running. Try again shortly.";
    throw new ApiError("IDEMPOTENCY_IN_PROGRESS", message, { headers: { "retry-after": "1" } });
  }
  const { fingerprint, parameters, status, headers, body } = record;
  const isSame =
    fingerprint.equals(sent.fingerprint) ||
    (!parameters && fingerprint.equals(await startFingerprint(request, input.body)()));
  if (!isSame) throw reused("method, URL or body");
  const other = parameters && differingParameter(parameters, sent.parameters);
  if (other) throw reused(`value of the ${other}`);
  const reply = { status, headers: { ...headers, "idempotent-replayed": "true" }, body };
  // Format 1 stored all that the handler returned.
  return parameters ? reply : filter(reply);
}

export function idempotency(dependencies: Dependencies): Idempotency {
  const { database, databaseOf, isolation, replayBytes, now } = dependencies;
  // What the request now holding each id in this process found. Its duplicates need no connection to be answered,
  // which matters because the embedded database has only the one that it holds.
  const underWay = new Map<string, Promise<StoredReply | undefined>>();
  const asSent = new WeakMap<Call, () => Promise<Buffer>>();
  const isStored = recordFinder(database.system, now);
  const hasKey = ({ operation, request }: Call): boolean =>
    operation?.idempotency !== undefined && singleHeader(request, "idempotency-key") !== undefined;

  function once(
    operation: Operation,
    level: IsolationLevel,
    run: Run,
    { contract, sharesPath, filter }: Served,
  ): (call: Call, key: string) => Promise<Reply> {
    const digestsOf = parameterDigests(contract, operation, sharesPath);
    const isStrict = level !== "read committed";
    return async (call, key) => {
      const id = recordId(call.actor, key);
      const name = id.own.toString("base64");
      const finish = asSent.get(call) ?? startFingerprint(call.request, call.input.body);
      const sent = { fingerprint: await finish(), parameters: digestsOf(call.request, key) };
      const leader = underWay.get(name);
      if (leader) return replay(call, await leader, sent, filter);

      let announce = (_record: StoredReply | undefined): void => {};
      const found = new Promise<StoredReply | undefined>((resolve) => {
        announce = resolve;
      });
      const forget = async (): Promise<void> => {
        announce(undefined);
        if (underWay.get(name) === found) underWay.delete(name);
      };
      // A handler that never returns must not hold its key for ever.
      const letGo = call.scope.hold({ abandon: forget });
      underWay.set(name, found);
      try {
        // The record is read after the claim, in a statement of its own, to see what the last holder committed.
        const opening = (): string =>
          `${claiming(id, call.scope.timeLeftMs())}; ${isStrict ? "" : `${finding(id, now())}; `}${BEFORE_HANDLER}`;
        const work: Work<RuntimeTables, Reply> = async (db, { rows, withCommit }) => {
          const { claimed, isVacant, record: read } = readClaim(id, rows);
          const record = isStrict ? await (claimed ? findInSnapshot : findRecord)(db, id, now()) : read;
          announce(record);
          if (record || !claimed) return replay(call, record, sent, filter);
          const start = database.mark();
          const reply = await run(call, db);
          const stored = { ...reply, ...sent };
          if (reply.status < 400) withCommit(saving(id.own, stored, now(), isVacant && !isStrict));
          else await storeRefusal(db, start, () => saveRecord(db, id.own, stored, now()));
          return reply;
        };
        return await databaseOf(call).transaction(level, work, opening);
      } finally {
        letGo();
        void forget();
      }
    };
  }

  return {
    wrap(operation, respond, served) {
      if (operation.idempotency === undefined) return respond;
      const level =
        (Object.hasOwn(isolation, served.handlerId) && isolation[served.handlerId]) || "read committed";
      const whole = wholeReplies(respond, replayBytes);
      const run =
        process.env.NODE_ENV === "production" ? whole : warnIfUnused(whole, operation.id, database.mark);
      const runOnce = once(operation, level, run, served);
      return async (call) => {
        const key = idempotencyKeyOf(call.request, operation.idempotency === "required");
        try {
          if (key !== undefined) return await runOnce(call, key);
          // Without a key nothing is stored, but the handler can count on its transaction all the same.
          return await databaseOf(call).transaction(level, (db) => runUnstored(call, db, run));
        } catch (error) {
          if (error instanceof RolledBack) return error.reply;
          throw error;
        }
      };
    },
    bodyWitness: (call) =>
      hasKey(call) ? (body) => void asSent.set(call, startFingerprint(call.request, body)) : undefined,
    async hasAnswer(call) {
      try {
        const key = hasKey(call) ? idempotencyKeyOf(call.request, false) : undefined;
        return key !== undefined && (await isStored(recordId(call.actor, key)));
      } catch {
        return false;
      }
    },
  };
}
