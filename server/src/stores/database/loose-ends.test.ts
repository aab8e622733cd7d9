import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import { beforeEach, describe, expect, it } from "vitest";
import { keyedSpec, STORES, serveSuite } from "../../testing/test-api.js";

const spec = keyedSpec({ "POST /sql": { security: [] } });
const up = (db) =>
  sql`begin; create table seats (n int unique deferrable initially deferred); commit`.execute(db);
const take = (db, ...numbers) =>
  db
    .insertInto("seats")
    .values(numbers.map((n) => ({ n })))
    .execute();

// With one connection and no deadline to speak of, whatever is left open stops the next query.
describe.each(STORES)("what a handler leaves open on %s stores", (store) => {
  let work;
  const server = serveSuite(store, {
    spec,
    migrations: { "001": { up } },
    deadlineMs: 2 ** 31 - 1,
    poolSize: 1,
    handlers: { "POST /sql": async ({ db }) => ({ status: 200, body: (await work(db)) ?? null }) },
  });
  const run = (given) => {
    work = given;
    return server.call("/sql", { json: {} });
  };
  const seats = async () => (await server.api.db.selectFrom("seats").selectAll().execute()).map(({ n }) => n);
  beforeEach(() => server.api.db.deleteFrom("seats").execute());

  it("gives a transaction its time under the longest deadline", async () => {
    const { status } = await run((db) => db.transaction().execute(() => sleep(30)));
    expect(status).toBe(200);
  });

  it("takes back the connection of a failed commit, and still allows the rollback", async () => {
    const trx = await server.api.db.startTransaction().execute();
    await take(trx, 1, 1);
    await expect(trx.commit().execute()).rejects.toMatchObject({ code: "23505" });
    expect(await seats()).toEqual([]);
    await trx.rollback().execute();
  });

  it("rolls back the open transaction of a handler that throws", async () => {
    const { status } = await run(async (db) => {
      await take(await db.startTransaction().execute(), 1);
      throw new Error("Forgot the rollback.");
    });
    expect([status, await seats()]).toEqual([500, []]);
  });

  it("lets work go on behind an answer", async () => {
    let background;
    await run((db) => {
      background = db.transaction().execute((trx) => sleep(400).then(() => take(trx, 1)));
    });
    await background;
    expect(await seats()).toEqual([1]);
  });

  it("holds no lock for a savepoint that has rolled back", async () => {
    const { body } = await run((db) =>
      db.transaction().execute(async (trx) => {
        const refuse = (inner) => take(inner, 1).then(() => Promise.reject(new Error("No.")));
        for (let turn = 0; turn < 5; turn++)
          await expect(trx.transaction().execute(refuse)).rejects.toThrow("No.");
        const locks = sql`select 1 from pg_locks where pid = pg_backend_pid() and locktype = 'transactionid'`;
        return (await locks.execute(trx)).rows.length;
      }),
    );
    expect(body).toBe(1);
  });

  it.each([
    ["commit work", "rollback", []],
    ["END;", "rollback", []],
    ["abort", "commit", [1]],
    ["rollback transaction", "commit", [1]],
  ])("takes %j for the end of the savepoint, so that the outer %s stands", async (ending, outer, kept) => {
    const { status } = await run((db) =>
      db.transaction().execute(async (trx) => {
        await take(trx, 1);
        await trx.connection().execute(async (connection) => {
          await sql`begin`.execute(connection);
          await take(connection, 2);
          await sql.raw(ending).execute(connection);
        });
        if (outer === "rollback") throw new Error("No.");
      }),
    );
    expect([status, await seats()]).toEqual([outer === "commit" ? 200 : 500, kept]);
  });

  it("refuses a script with a commit inside a transaction, and runs it outside one", async () => {
    const script = (db) =>
      sql`begin; insert into seats values (1); commit`.execute(db).then(() => "ran", String);
    const { body } = await run(async (db) => [
      await db.transaction().execute(script),
      await db.transaction().execute(() => script(server.api.db)),
      await script(db),
    ]);
    const refusal = expect.stringContaining('Send "begin" by itself');
    expect([body, await seats()]).toEqual([[refusal, refusal, "ran"], [1]]);
  });
});
