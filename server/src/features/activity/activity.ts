import { InputError } from "@specbound/contract";
import type { Logger } from "pino";
import type { Background } from "../../core/background.js";
import { describeError } from "../../core/describe-error.js";
import type { Outcome } from "../../core/dispatcher.js";
import { RefusedKey } from "../../core/refused-key.js";
import { sqlStateOf } from "../../core/to-api-error.js";
import type { Database } from "../../stores/database/database.js";
import { noteOlderVersions } from "./older-versions.js";
import { createRequestQueue } from "./request-queue.js";
import { deleteExpired } from "./retention.js";
import { NO_TENANT, NO_VERSION } from "./tables.js";
import { type Caller, createUsageCounts } from "./usage-counts.js";
import { isRowAtFault, writeBatch } from "./write-batch.js";

export interface ActivityOptions {
  /** How long the request log is kept. Default: 7. */
  readonly requestDays?: number;
  /** How long usage counts are kept. Default: 90. */
  readonly usageDays?: number;
  /** The most log entries that a process writes in a second. Usage still counts every request. Default: 250. */
  readonly entriesPerSecond?: number;
}

/** The request log and the usage counts, on their way from the request path to the database. */
export interface Activity {
  readonly settings: Required<ActivityOptions>;
  /** How many requests are missing from the log, and from the counts, since the start. */
  readonly dropped: { readonly requests: number; readonly usage: number };
  observe(outcome: Outcome): void;
  /** Writes all that waits, and sweeps if that is due. Never rejects. */
  flush(): Promise<void>;
}

interface Dependencies {
  readonly database: Database;
  readonly background: Background;
  readonly log: Logger;
  readonly now: () => number;
}

const WRITE_MS = 1000;
const SWEEP_MS = 60_000;
const QUEUED_SECONDS = 16;
const MAX_COUNTERS = 100_000;
const COUNTERS_PER_BATCH = 500;
const ANONYMOUS: Caller = { tenant: NO_TENANT, environment: "live" };

function parseOptions(options: ActivityOptions): Required<ActivityOptions> {
  const { requestDays = 7, usageDays = 90, entriesPerSecond = 250 } = options;
  const settings = { requestDays, usageDays, entriesPerSecond };
  for (const [name, value] of Object.entries(settings)) {
    if (!Number.isInteger(value) || value < 1 || value > 10_000)
      throw new InputError(`activity.${name} must be a whole number from 1 to 10000.`);
  }
  return settings;
}

export function createActivity(
  { database, background, log, now }: Dependencies,
  options: ActivityOptions = {},
  olderVersions: readonly string[] = [],
): Activity {
  const settings = parseOptions(options);
  const queue = createRequestQueue(settings.entriesPerSecond * QUEUED_SECONDS);
  const counts = createUsageCounts(MAX_COUNTERS);
  const dropped = { requests: 0, usage: 0 };
  let sweptAt = Number.NEGATIVE_INFINITY;
  let reported = 0;
  const hasVersions = olderVersions.length > 0;
  let areVersionsNoted = !hasVersions;

  // However slow the database, this work holds one connection, which leaves the others to key look-ups.
  let lastInLine = Promise.resolve();
  function inTurn(work: () => Promise<void>): Promise<void> {
    const turn = lastInLine.then(() => (database.isOpen ? work() : undefined));
    lastInLine = turn.catch(() => {});
    return turn;
  }

  /** Writes the oldest that wait. A batch with a bad row is halved until that row stands alone, and is dropped. */
  async function writeSome(
    entries = settings.entriesPerSecond,
    counters = COUNTERS_PER_BATCH,
  ): Promise<void> {
    const requests = queue.peek(entries);
    const usage = counts.peek(counters);
    if (requests.length + usage.length === 0) return;
    if (!areVersionsNoted) await noteOlderVersions(database.system, olderVersions);
    areVersionsNoted = true;
    try {
      await writeBatch(database.system, requests, usage);
    } catch (error) {
      if (!isRowAtFault(error)) throw error;
      if (requests.length + usage.length > 1) {
        await writeSome(Math.ceil(requests.length / 2), Math.floor(usage.length / 2));
        return writeSome(Math.floor(requests.length / 2), Math.ceil(usage.length / 2));
      }
      dropped.requests += requests.length;
      dropped.usage += usage[0]?.requests ?? 0;
      // The error itself repeats the row.
      const about = { sqlState: sqlStateOf(error), requestId: requests[0]?.request_id };
      log.warn(about, `PostgreSQL refused a ${usage[0] ? "usage count" : "log entry"}, which is dropped`);
    }
    queue.remove(requests.length);
    counts.subtract(usage);
  }

  async function sweepIfDue(): Promise<void> {
    if (now() - sweptAt < SWEEP_MS) return;
    sweptAt = now();
    const missed = dropped.requests + dropped.usage;
    if (missed > reported) log.warn({ dropped }, "More requests came than could be recorded");
    reported = missed;
    if (!(await deleteExpired(database.system, settings, now()))) sweptAt = Number.NEGATIVE_INFINITY;
  }

  // The sweep goes first: on a full disk it is what lets writes succeed again.
  background.every(WRITE_MS, "Writing the request log", () =>
    inTurn(() => sweepIfDue().then(() => writeSome())),
  );

  return {
    settings,
    dropped,
    observe({ call, route, status, error, durationMs }) {
      if (!database.isOpen) return;
      const { operation, request } = call;
      // The runtime's own pages matter only where they refuse a sign-in, and CORS preflights never.
      if (!operation && (status !== 401 || route === undefined)) return;
      if (request.method === "OPTIONS" && operation?.method !== "OPTIONS") return;
      const key = error instanceof RefusedKey ? error.key : undefined;
      const caller: Caller | undefined =
        call.actor ?? (key && { tenant: key.tenant, environment: key.environment, keyId: key.id });
      const time = now();
      const version = (hasVersions && call.version) || NO_VERSION;

      // A stranger who was turned away is no user of the operation.
      if (operation && (caller || (operation.isPublic && status !== 401))) {
        if (!counts.add(time, caller ?? ANONYMOUS, operation, version, status, key !== undefined))
          dropped.usage++;
      }
      const tenant = caller?.tenant ?? NO_TENANT;
      if (!queue.hasRoomFor(tenant, status)) {
        dropped.requests++;
        return;
      }
      queue.push({
        at: new Date(time),
        request_id: call.requestId,
        tenant,
        environment: caller?.environment ?? null,
        key_id: caller?.keyId ?? null,
        client_id: caller?.clientId ?? null,
        user_id: caller?.userId ?? null,
        address: request.address,
        operation: operation?.label ?? `${request.method} ${route}`,
        status,
        code: error?.code ?? null,
        duration_ms: Math.round(durationMs * 10) / 10,
        version,
      });
    },
    flush: () =>
      inTurn(async () => {
        while (queue.size + counts.size > 0) await writeSome();
        await sweepIfDue();
      }).catch((error: unknown) =>
        log.warn(
          { error: describeError(error), entries: queue.size, counters: counts.size },
          "The request log was not written",
        ),
      ),
  };
}
