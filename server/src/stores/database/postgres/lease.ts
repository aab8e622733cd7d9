import pg from "pg";
import { databaseUnavailable } from "../../../core/api-error.js";
import { withPatience } from "../../../core/patience.js";
import { READ_ONLY_TRANSACTION } from "../check-usable.js";
import { type Connection, lease, type QueryOptions, type QueryResult } from "../pool.js";
import { cancelStatement } from "./cancel.js";
import type { Client } from "./client.js";
import type { Watchdog } from "./watchdog.js";

export interface Lender {
  readonly watched: Watchdog;
  /** The server has refused a write that it should have taken. */
  onReadOnly(): void;
  /** Called once, when no statement runs any more. */
  takeBack(reusable: boolean): void;
}

const STOP_WAIT_MS = 2000;
const NOT_SUPPORTED = "0A000";
const BEGINS = /^(begin|start transaction)\b[^;]*($|; set local )/i;
const ASKS_FOR_READ_ONLY = /^\s*(begin|start|set)\b[^;]*read[\s_]+only/i;

// Errors that the server reports leave the connection usable, unless it is closing it.
function isLostConnection(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return /^(08|57P|25P03)/.test(error.code ?? "");
  return !(error instanceof TypeError);
}

// A standby also refuses to begin a transaction that is serializable, or said to be read-write.
function comesFromStandby(error: unknown, sql: string): boolean {
  const code = error instanceof pg.DatabaseError ? error.code : undefined;
  return code === READ_ONLY_TRANSACTION || (code === NOT_SUPPORTED && BEGINS.test(sql));
}

export function leaseClient(client: Client, { watched, onReadOnly, takeBack }: Lender): Connection {
  // Statements queue here and not in pg, which would start the next as soon as one is cancelled.
  let settled: Promise<void> = Promise.resolve();
  let unsettled = 0;
  let abandoned = false;
  let wantsReadOnly = client.address.isReplica;

  async function run(
    sql: string,
    parameters: readonly unknown[],
    options?: QueryOptions,
  ): Promise<QueryResult> {
    if (abandoned) throw databaseUnavailable(new Error("The transaction has ended."));
    wantsReadOnly ||= ASKS_FOR_READ_ONLY.test(sql);
    try {
      const result = await watched(
        client.run(sql, parameters, options),
        BEGINS.test(sql) ? "queued" : "running",
      );
      client.answeredAt = performance.now();
      return result;
    } catch (error) {
      if (!wantsReadOnly && comesFromStandby(error, sql)) onReadOnly();
      else if (!abandoned && !isLostConnection(error)) throw error;
      client.hangUp();
      void connection.abandon();
      throw databaseUnavailable(error);
    }
  }

  async function stop(): Promise<void> {
    abandoned = true;
    if (unsettled > 0 && !client.connection.stream.destroyed) await cancelStatement(client, settled);
    client.hangUp();
    takeBack(false);
  }

  // Closing the connection rolls back a transaction that was left open, which the next holder would inherit.
  const giveBack = (): void => takeBack(client.getTransactionStatus() === "I");

  const connection = lease(
    (sql, parameters = [], options) => {
      const result =
        unsettled++ === 0 ? run(sql, parameters, options) : settled.then(() => run(sql, parameters, options));
      const count = (): void => void unsettled--;
      settled = result.then(count, count);
      return result;
    },
    (clean) => {
      if (!clean) return withPatience(STOP_WAIT_MS, stop(), () => {});
      return unsettled === 0 ? giveBack() : settled.then(giveBack);
    },
  );
  return connection;
}
