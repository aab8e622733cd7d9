import { existsSync, rmSync, writeFileSync } from "node:fs";
import { PGlite } from "@electric-sql/pglite";
import { databaseUnavailable } from "../../../core/api-error.js";
import { type Connection, lease, type Pool } from "../pool.js";
import { send } from "../postgres/send.js";
import { createSlots } from "../slots.js";
import { connectTo } from "./wire.js";

async function start(directory: string | undefined): Promise<PGlite> {
  if (directory === undefined) return PGlite.create();
  // A kill during the first start leaves half a database, with nothing of the user's in it yet.
  const unfinished = `${directory}.unfinished`;
  if (existsSync(unfinished)) rmSync(directory, { recursive: true, force: true });
  if (!existsSync(directory)) writeFileSync(unfinished, "");
  const database = await PGlite.create({ dataDir: `file://${directory}` });
  rmSync(unfinished, { force: true });
  return database;
}

/** PGlite as a pool of one connection; in memory without a directory. */
export async function openPglite(directory?: string): Promise<Pool> {
  const database = await start(directory);
  const client = await connectTo(database);
  // With the default, endless recursion overflows Node's stack before PostgreSQL notices, and crashes the engine.
  await client.query("set max_stack_depth = '400kB'");
  const slots = createSlots(1);
  let settled: Promise<unknown> = Promise.resolve();
  let ended = false;

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = settled.then(() => (ended ? Promise.reject(closed()) : work()));
    settled = result.catch(() => {});
    return result;
  }

  function lend(freeSlot: () => void): Connection {
    let abandoned = false;
    return lease(
      (sql, parameters = [], options) =>
        inTurn(async () => {
          if (abandoned) throw databaseUnavailable(new Error("The transaction has ended."));
          return send(client, sql, parameters, options);
        }),
      (clean) => {
        abandoned = !clean;
        // A statement runs on this thread and cannot be cancelled, so the rollback comes after it.
        const rollBack = async (): Promise<unknown> => database.isInTransaction() && client.query("rollback");
        return inTurn(rollBack).then(freeSlot, freeSlot);
      },
    );
  }

  return {
    async connect(owner, wait) {
      const freeSlot = await slots
        .take(owner, wait)
        .catch((reason) => Promise.reject(databaseUnavailable(reason)));
      if (!ended) return lend(freeSlot);
      freeSlot();
      throw closed();
    },
    async end() {
      ended = true;
      await settled;
      await database.close();
    },
  };
}

const closed = (): Error => databaseUnavailable(new Error("The database is closed."));
