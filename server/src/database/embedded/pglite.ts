import { existsSync, renameSync, rmSync } from "node:fs";
import { PGlite, types } from "@electric-sql/pglite";
import { type Connection, lease, type Pool } from "../pool.js";
import { poolOfOne } from "./pool-of-one.js";

// Values come out as pg gives them, so that code moves to a server unchanged.
const parsers = {
  [types.INT8]: (text: string) => text,
  [types.BYTEA]: (text: string) => Buffer.from(text.slice(2), "hex"),
};

async function start(directory: string | undefined): Promise<PGlite> {
  if (directory !== undefined && !existsSync(directory)) {
    // Set up beside its place, so that a kill at any moment leaves a whole database or none.
    const draft = `${directory}.new`;
    rmSync(draft, { recursive: true, force: true });
    await (await PGlite.create({ dataDir: `file://${draft}` })).close();
    renameSync(draft, directory);
  }
  return PGlite.create({ dataDir: directory && `file://${directory}`, parsers });
}

/** PGlite as a pool of one connection; in memory without a directory. */
export async function openPglite(directory?: string): Promise<Pool> {
  const database = await start(directory);
  const query: Connection["query"] = async (sql, parameters = []) => {
    // Like pg, take several statements at once where there are no parameters.
    const results =
      parameters.length > 0
        ? [await database.query<Record<string, unknown>>(sql, [...parameters])]
        : await database.exec(sql);
    const { command = "", affectedRows = null, rows = [] } = results.at(-1) ?? {};
    return { command, rowCount: affectedRows, rows };
  };
  return poolOfOne(
    (done) => lease(query, (clean) => void (clean ? done() : database.exec("rollback").then(done, done))),
    () => database.close(),
  );
}
