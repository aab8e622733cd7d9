import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { ApiError } from "../../index.js";
import { ok, STORES, serveSuite, specOf, testClock } from "../../testing/test-api.js";

const write = (operationId, mode) => ({
  post: {
    operationId,
    "x-idempotency": mode,
    requestBody: { content: { "application/json": { schema: { type: "object" } } } },
    responses: { ...ok, default: ok[200] },
  },
});
const spec = specOf(
  { "/notes": write("required", "required"), "/drafts": write("optional", "optional") },
  {
    security: [{ key: [] }],
    components: { securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } } },
  },
);
const migrations = { "001": { up: (db) => sql`create table notes (text text primary key)`.execute(db) } };

describe.each(STORES)("idempotency on %s stores", (store) => {
  const clock = testClock();
  // Each test says what the handler does after it has written its note.
  let behave;
  const handler = async (input) => {
    await input.db.insertInto("notes").values({ text: input.body.text }).execute();
    return (
      (await behave(input)) ?? { status: 200, body: { run: randomUUID() }, headers: { location: "/notes/1" } }
    );
  };
  const server = serveSuite(store, {
    spec,
    migrations,
    handlers: { required: handler, optional: handler },
    now: clock.now,
    deadlineMs: 3000,
  });
  let secret;
  beforeAll(async () => {
    ({ secret } = await server.api.keys.create({ tenant: "acme", name: "test" }));
  });

  function action(behaviour = () => {}) {
    behave = vi.fn(behaviour);
    const text = randomUUID();
    const send = ({ path = "/notes", id = text, key = secret, json = { text } } = {}) =>
      server.call(path, { key, json, headers: id ? { "idempotency-key": id } : {} });
    const rows = async () =>
      (await server.api.db.selectFrom("notes").selectAll().where("text", "like", `${text}%`).execute())
        .length;
    return { text, send, rows };
  }

  it("replays status, headers and body without running the handler again", async () => {
    const { send, text } = action();
    const first = await send();
    const again = await send({ id: `"${text}"` });
    expect([first.status, first.headers.get("idempotent-replayed")]).toEqual([200, null]);
    expect([again.status, again.text, again.headers.get("location")]).toEqual([200, first.text, "/notes/1"]);
    expect(again.headers.get("idempotent-replayed")).toBe("true");
    expect(again.headers.get("x-request-id")).not.toBe(first.headers.get("x-request-id"));
    expect(behave).toHaveBeenCalledTimes(1);
  });

  it("refuses the key with another body or URL, but not with the same fields in another order", async () => {
    const { send, text } = action();
    await send({ json: { text, a: 1 } });
    expect((await send({ json: { a: 1, text } })).status).toBe(200);
    for (const change of [{ json: { text, a: "1" } }, { json: { text, a: 1 }, path: "/notes?x=1" }]) {
      expect((await send(change)).body).toMatchObject({ status: 422, code: "IDEMPOTENCY_KEY_REUSED" });
    }
  });

  it("demands a key of at most 255 characters where it is required", async () => {
    const { send } = action();
    expect((await send({ id: "" })).body).toMatchObject({ status: 400, code: "IDEMPOTENCY_KEY_REQUIRED" });
    expect((await send({ id: "k".repeat(256) })).body.code).toBe("VALIDATION_FAILED");
    expect((await send({ id: "k".repeat(255) })).status).toBe(200);
  });

  it("answers 409 to a duplicate that arrives while the first is running", async () => {
    let duplicate;
    const { send } = action(async () => {
      duplicate = await send();
    });
    expect((await send()).status).toBe(200);
    expect([duplicate.body.code, duplicate.headers.get("retry-after")]).toEqual([
      "IDEMPOTENCY_IN_PROGRESS",
      "1",
    ]);
  });

  it("replays to any number of concurrent copies once the first has finished", async () => {
    const { send } = action();
    await send();
    const copies = await Promise.all(Array.from({ length: 20 }, () => send()));
    expect(copies.map(({ status }) => status)).toEqual(Array(20).fill(200));
  });

  it.each([
    ["throws", () => Promise.reject(new Error("boom")), 500],
    ["throws a refusal", () => Promise.reject(new ApiError("CONFLICT", "No.")), 409],
    ["returns a 5xx", () => ({ status: 502, body: {} }), 502],
    [
      "returns what cannot be sent",
      () => ({
        status: 200,
        body: {
          big: 1n,
          get bad() {
            throw new Error("no");
          },
        },
      }),
      500,
    ],
    ["sends a commit in a script", ({ db }) => sql`select 1; commit`.execute(db).then(() => {}), 500],
    ["sends a rollback in a script", ({ db }) => sql`rollback; select 1`.execute(db).then(() => {}), 500],
    ["swallows a failed statement", ({ db }) => sql`select 1/0`.execute(db).catch(() => {}), 500],
  ])("rolls back and stores nothing when the handler %s", async (_what, behaviour, status) => {
    const { send, rows } = action(behaviour);
    expect((await send()).status).toBe(status);
    expect((await send({ path: "/drafts", id: "" })).status).toBe(status);
    expect(await rows()).toBe(0);
    behave = () => {};
    expect((await send()).status).toBe(200);
    expect(await rows()).toBe(1);
  });

  const failing = (db) => sql`select 1/0`.execute(db);
  it.each([
    ["keeps its writes", () => {}, 1],
    ["keeps none after a statement that failed", (db) => failing(db).catch(() => {}), 0],
    [
      "keeps them after one that failed in a savepoint",
      (db) =>
        db
          .transaction()
          .execute(failing)
          .catch(() => {}),
      1,
    ],
  ])("sends and replays a returned 4xx, and %s", async (_what, step, kept) => {
    for (const request of [{ path: "/drafts", id: "" }, {}]) {
      const { send, rows, text } = action(async ({ db }) => {
        await server.api.keys.create({ tenant: text, name: "made inside" });
        await step(db);
        return { status: 402, body: { run: randomUUID() } };
      });
      const first = await send(request);
      const count = async (table) =>
        (await server.api.db.selectFrom(table).select("id").where("tenant", "=", text).execute()).length;
      expect([first.status, await rows()]).toEqual([402, kept]);
      expect([await count("specbound.keys"), await count("specbound.audit")]).toEqual([kept, kept]);
      if (request.id === "") continue;
      const again = await send();
      expect([again.status, again.text, again.headers.get("idempotent-replayed")]).toEqual([
        402,
        first.text,
        "true",
      ]);
      expect(behave).toHaveBeenCalledTimes(1);
    }
  });

  it("makes a transaction inside the handler a savepoint", async () => {
    const { send, rows, text } = action(async ({ db }) => {
      const add = (trx, suffix) =>
        trx
          .insertInto("notes")
          .values({ text: text + suffix })
          .execute();
      await db.transaction().execute((trx) => add(trx, "kept"));
      await db
        .transaction()
        .execute((trx) => add(trx, "lost").then(() => add(trx, "kept")))
        .catch(() => {});
    });
    expect([(await send()).status, await rows()]).toEqual([200, 2]);
  });

  it("keeps a write that ran beside a savepoint which rolled back", async () => {
    const { send, rows, text } = action(async ({ db, actor }) => {
      const failing = db
        .transaction()
        .execute((trx) =>
          sql`select pg_sleep(0.05)`.execute(trx).then(() => Promise.reject(new Error("no"))),
        );
      await Promise.allSettled([
        failing,
        sleep(10).then(() =>
          db
            .insertInto("notes")
            .values({ text: `${text}-2` })
            .execute(),
        ),
      ]);
      await Promise.all(["a", "b"].map((name) => server.api.keys.create({ tenant: text, name })));
      await server.api.limits.of({ ...actor, tenant: text });
    });
    expect([
      (await send()).status,
      await rows(),
      (await server.api.keys.list({ tenant: text })).length,
    ]).toEqual([200, 2, 2]);
  });

  it("lets api.db and api.keys join the transaction rather than wait for a second connection", async () => {
    const { send, rows, text } = action(async () => {
      await server.api.db
        .insertInto("notes")
        .values({ text: `${text}-2` })
        .execute();
      await server.api.keys.create({ tenant: text, name: "made inside" });
      throw new ApiError("CONFLICT", "Changed my mind.");
    });
    expect([(await send()).status, await rows(), await server.api.keys.list({ tenant: text })]).toEqual([
      409,
      0,
      [],
    ]);
  });

  it("frees the transaction of a handler that outlives the deadline, and refuses its later writes", async () => {
    let stuck;
    const { send, rows, text } = action((input) => {
      stuck = input;
      return new Promise(() => {});
    });
    expect((await send()).body.code).toBe("UNAVAILABLE");
    expect(stuck.signal.aborted).toBe(true);
    behave = () => {};
    await vi.waitFor(async () => expect((await send()).status).toBe(200));
    await expect(
      stuck.db
        .insertInto("notes")
        .values({ text: `${text}-late` })
        .execute(),
    ).rejects.toThrow();
    expect(await rows()).toBe(1);
  });

  it("keeps tenants and environments apart, and survives a key rotation", async () => {
    const { send, text } = action();
    const { keys } = server.api;
    const old = await keys.create({ tenant: "acme", name: "old" });
    await send({ key: old.secret });
    const rotated = await keys.rotate(old.id);
    expect((await send({ key: rotated.secret })).headers.get("idempotent-replayed")).toBe("true");
    for (const other of [{ tenant: "globex" }, { tenant: "acme", environment: "test" }]) {
      const { secret: key } = await keys.create({ name: "other", ...other });
      expect((await send({ key, json: { text: text + key.slice(-8) } })).status).toBe(200);
    }
  });

  it("forgets a key after 24 hours", async () => {
    const { send, text } = action();
    await send();
    clock.advance(24 * 3_600_000 - 1);
    expect((await send({ json: { text: `${text}-2` } })).status).toBe(422);
    clock.advance(1);
    expect((await send({ json: { text: `${text}-2` } })).status).toBe(200);
  });
});
