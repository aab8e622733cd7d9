import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import { describe, expect, it, vi } from "vitest";
import { hasServers } from "../../testing/services.js";
import { keyedSpec, serveSuite } from "../../testing/test-api.js";

const idempotent = { "x-idempotency": "optional" };
const spec = keyedSpec({ "POST /plain": {}, "POST /once": idempotent, "POST /strict": idempotent });
const migrations = { "001": { up: (db) => sql`create table notes (text text)`.execute(db) } };
const PATIENCE = 10_000;

function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** An API whose requests each run the function that they are given. */
function workshop(options) {
  const works = new Map();
  const handler = async (input) => ({ status: 200, body: (await works.get(input.body.id)(input)) ?? null });
  const server = serveSuite("servers", {
    spec,
    migrations,
    handlers: { "POST /plain": handler, "POST /once": handler, "POST /strict": handler },
    isolation: { "POST /strict": "serializable" },
    ...options,
  });
  const keys = new Map();
  const keyOf = (tenant) =>
    keys.get(tenant) ?? keys.set(tenant, server.api.keys.create({ tenant, name: "test" })).get(tenant);
  async function run(path, work, { tenant = "acme", id = randomUUID(), keyed = true } = {}) {
    works.set(id, work);
    const headers = keyed ? { "idempotency-key": id } : {};
    return server.call(path, { key: (await keyOf(tenant)).secret, json: { id }, headers });
  }
  const count = async (text) =>
    (await sql`select from notes where text = ${text}`.execute(server.api.db)).rows.length;
  return { server, run, keyOf, count };
}

const note = (db, text) => db.insertInto("notes").values({ text }).execute();
const levelOf = async (db) =>
  (await sql`show transaction_isolation`.execute(db)).rows[0].transaction_isolation;

describe.runIf(hasServers)("transactions", () => {
  const { server, run, keyOf, count } = workshop({ poolSize: 5 });

  describe.each([
    ["an idempotent handler", "/once", (_db, work) => work()],
    ["db.transaction()", "/plain", (db, work) => db.transaction().execute(work)],
    ["a savepoint", "/once", (db, work) => db.transaction().execute(work)],
    ["api.db.transaction()", "/plain", (_db, work) => server.api.db.transaction().execute(work)],
  ])("a job that a queue runs inside another request's transaction, of %s,", (_name, hostPath, enter) => {
    /** The guest's job runs in the host's async context. Each then commits, or throws if it `fails`. */
    async function meet(path, job, fails) {
      const [queued, ran] = [gate(), gate()];
      const end = (who) => (who === fails ? Promise.reject(new Error("No.")) : undefined);
      const guest = run(
        path,
        async ({ db }) => {
          queued.open(() => job(db));
          await ran.opened;
          return end("guest");
        },
        { tenant: "globex" },
      );
      const host = run(hostPath, async ({ db }) => {
        const other = await queued.opened;
        await enter(db, async () => {
          await other().finally(ran.open);
          await guest;
          return end("host");
        });
      });
      return [(await guest).status, (await host).status];
    }

    it.each([
      ["a statement", "/plain", note],
      ["a transaction", "/plain", (db, text) => db.transaction().execute((trx) => note(trx, text))],
      ["an idempotent write", "/once", note],
    ])("keeps %s when that rolls back", async (_what, path, write) => {
      const text = randomUUID();
      expect([await meet(path, (db) => write(db, text), "host"), await count(text)]).toEqual([[200, 500], 1]);
    });

    it("rolls back with its own request when that commits", async () => {
      const text = randomUUID();
      const statuses = await meet("/once", (db) => note(db, text), "guest");
      expect([statuses, await count(text)]).toEqual([[500, 200], 0]);
    });
  });

  describe.each([
    ["transaction()", (db, level) => db.transaction().setIsolationLevel(level).execute(levelOf)],
    ["api.db", (_db, level) => server.api.db.transaction().setIsolationLevel(level).execute(levelOf)],
    [
      "withSchema()",
      (db, level) => db.withSchema("public").transaction().setIsolationLevel(level).execute(levelOf),
    ],
    [
      "startTransaction()",
      async (db, level) => {
        const trx = await db.startTransaction().setIsolationLevel(level).execute();
        return levelOf(trx).finally(() => trx.commit().execute());
      },
    ],
  ])("a level that is asked for through %s", (_name, ask) => {
    it.each(["repeatable read", "serializable"])("is given or refused: %s", async (level) => {
      const work = ({ db }) => ask(db, level).catch(({ message }) => message);
      const nested = ({ db }) => db.transaction().execute((trx) => work({ db: trx }));
      const refusal = expect.stringContaining(`cannot be ${level} inside one that is read committed`);
      const answers = [run("/plain", work), run("/plain", nested), run("/once", work), run("/strict", work)];
      expect((await Promise.all(answers)).map(({ body }) => body)).toEqual([
        level,
        refusal,
        refusal,
        "serializable",
      ]);
    });
  });

  it("makes a read-only savepoint read-only, and nothing after it", async () => {
    const text = randomUUID();
    const { body } = await run("/once", async ({ db }) => {
      const readOnly = db.transaction().setAccessMode("read only");
      const refused = await readOnly.execute((trx) => note(trx, text)).catch(({ code }) => code);
      await readOnly.execute(levelOf);
      await note(db, text);
      return refused;
    });
    expect([body, await count(text)]).toEqual(["25006", 1]);
  });

  it.each([true, false])("lets only one of two serializable rivals win (with keys: %s)", async (keyed) => {
    const text = randomUUID();
    const read = [gate(), gate()];
    const claim =
      (at) =>
      async ({ db }) => {
        const { rows } = await sql`select from notes where text = ${text}`.execute(db);
        read[at].open();
        await read[1 - at].opened;
        if (rows.length === 0) await note(db, text);
        return rows.length === 0;
      };
    const attempt = (at) => run("/strict", claim(at), { id: text + at, keyed });
    const statuses = (await Promise.all([0, 1].map(attempt))).map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 503]);
    expect([(await attempt(statuses.indexOf(503))).body, await count(text)]).toEqual([false, 1]);
  });

  it("lets serializable requests that share no row both win, and replays them", async () => {
    const [ids, entered] = [
      [randomUUID(), randomUUID()],
      [gate(), gate()],
    ];
    const meet =
      (at) =>
      async ({ db }) => {
        entered[at].open();
        await entered[1 - at].opened;
        await note(db, ids[at]);
        return at;
      };
    const both = () => Promise.all(ids.map(async (id, at) => (await run("/strict", meet(at), { id })).body));
    expect([await both(), await both(), await Promise.all(ids.map(count))]).toEqual([
      [0, 1],
      [0, 1],
      [1, 1],
    ]);
  });

  /** Requests that hold a connection, or wait for one, until `finish`. */
  async function occupy(tenants, connections) {
    const { open, opened } = gate();
    const hold = vi.fn(() => opened);
    await Promise.all(tenants.map(keyOf));
    const requests = tenants.map((tenant) => run("/once", hold, { tenant }));
    await vi.waitFor(() => expect(hold).toHaveBeenCalledTimes(connections), PATIENCE);
    return async () => {
      open();
      expect((await Promise.all(requests)).map(({ status }) => status)).toEqual(tenants.map(() => 200));
    };
  }

  it("serves another tenant while one has more slow requests than there are connections", async () => {
    await keyOf("globex");
    const finish = await occupy(Array(12).fill("acme"), 4);
    expect((await run("/once", ({ db }) => levelOf(db), { tenant: "globex" })).status).toBe(200);
    await finish();
  });

  it("revokes a key while handlers hold every connection", async () => {
    const { id } = await keyOf("leaked");
    const finish = await occupy(["a", "b", "c", "d", "e"], 5);
    await server.api.keys.revoke(id);
    expect((await run("/plain", () => {}, { tenant: "leaked" })).status).toBe(401);
    await finish();
  });

  it.each([
    ["created a key", (keys, { tenant }) => keys.create({ tenant, name: "new" }), 200],
    ["rotated that key", (keys, { id }) => keys.rotate(id), 503],
    ["revoked that key", (keys, { id }) => keys.revoke(id), 503],
  ])("revokes a key while a handler that has %s goes on", async (_what, change, status) => {
    const { keys } = server.api;
    const key = await keyOf(randomUUID());
    const [changed, revoked] = [gate(), gate()];
    const request = run("/once", async () => {
      await change(keys, key);
      changed.open();
      await revoked.opened;
    });
    await changed.opened;
    await keys.revoke(key.id);
    expect((await run("/plain", () => {}, { tenant: key.tenant })).status).toBe(401);
    revoked.open();
    expect((await request).status).toBe(status);
    expect(await keys.list({ tenant: key.tenant })).toHaveLength(status === 200 ? 2 : 1);
  });
});

describe.runIf(hasServers)("at the deadline", () => {
  const { server, run, count } = workshop({ deadlineMs: 600 });

  it("a statement is cancelled, whatever it runs in, and its write is lost", async () => {
    const slow = (db) => sql`insert into notes select 'late' from pg_sleep(30)`.execute(db);
    const again = ({ db }) => slow(db).catch(() => note(db, "late"));
    const answers = await Promise.all([
      run("/plain", ({ db }) => slow(db)),
      run("/plain", ({ db }) => db.transaction().execute(slow)),
      run("/plain", ({ db }) => sleep(700).then(() => note(db, "late"))),
      run("/plain", again),
      run("/once", again),
      run("/once", () => slow(server.api.db), { keyed: false }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(503));
    await sleep(200);
    const running = sql`
      select from pg_stat_activity where datname = current_database() and state = 'active' and query like 'insert into notes%'`;
    await vi.waitFor(async () => expect((await running.execute(server.api.db)).rows).toEqual([]), PATIENCE);
    expect(await count("late")).toBe(0);
  });
});
