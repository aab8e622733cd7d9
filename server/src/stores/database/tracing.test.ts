import { AsyncLocalStorage } from "node:async_hooks";
import { sql } from "kysely";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { Scope } from "../../core/scope.js";
import { createServices, hasServers } from "../../testing/services.js";
import { keyedSpec, serve } from "../../testing/test-api.js";
import { createDatabase } from "./database.js";
import { createTracing, TRIAL_REQUESTS } from "./tracing.js";

const migrations = { "001": { up: (db) => sql`create table notes (text text)`.execute(db) } };
const note = (db, text) => db.insertInto("notes").values({ text }).execute();
const count = async (db, text) => (await sql`select from notes where text = ${text}`.execute(db)).rows.length;
const undo = () => Promise.reject(new Error("No."));

function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

it("traces only the first requests of an operation that never uses the database", async () => {
  const tracing = createTracing(false);
  const contextOf = (kind) =>
    tracing.request({}, kind, "traced", async () => (await null) ?? tracing.current());
  const kind = {};
  for (let turn = 0; turn < TRIAL_REQUESTS; turn++) expect(await contextOf(kind)).toBe("traced");
  expect([await contextOf(kind), await contextOf(undefined)]).toEqual([undefined, undefined]);
  const disable = vi.spyOn(AsyncLocalStorage.prototype, "disable");
  onTestFinished(() => disable.mockRestore());
  expect([await contextOf({}), disable.mock.calls.length]).toEqual(["traced", 1]);
});

describe.runIf(hasServers)("in a process that has not used the database yet, a request's db", () => {
  let services;
  beforeAll(async () => {
    services = await createServices();
  });
  afterAll(() => services.remove());
  const start = (a, b = a) =>
    serve({
      databaseUrl: services.options.databaseUrl,
      migrations,
      spec: keyedSpec({ "POST /a": { security: [] }, "POST /b": { security: [] } }),
      handlers: { "POST /a": a, "POST /b": b },
    });

  it("does not join the transaction of api.db in which a queue runs its job", async () => {
    const [hostIsIn, queued, ran] = [gate(), gate(), gate()];
    const { api, call } = await start(
      async () => {
        hostIsIn.open();
        const job = await queued.opened;
        await api.db.transaction().execute(() => job().finally(ran.open).then(undo));
      },
      async (input) => {
        await hostIsIn.opened;
        queued.open(() => note(input.db, "guest"));
        await ran.opened;
        return { status: 200, body: {} };
      },
    );
    const answers = await Promise.all(["/a", "/b"].map((path) => call(path, { json: {} })));
    expect([...answers.map(({ status }) => status), await count(api.db, "guest")]).toEqual([500, 200, 1]);
  });

  it("joins the transaction that the request itself begins on api.db", async () => {
    const { api, call } = await start(async (input) => {
      await api.db
        .transaction()
        .execute(() => note(input.db, "own").then(undo))
        .catch(() => {});
      await api.db.transaction().execute(() => note(input.db, "own"));
      return { status: 200, body: {} };
    });
    expect([(await call("/a", { json: {} })).status, await count(api.db, "own")]).toEqual([200, 1]);
  });

  it("is refused once where an untraced request cannot tell whose the transaction is", async () => {
    const database = createDatabase({ databaseUrl: services.options.databaseUrl, migrations });
    onTestFinished(database.close);
    await database.open();
    const operation = {};
    for (let turn = 0; turn < TRIAL_REQUESTS; turn++) await database.within({}, operation, async () => {});
    const request = () => {
      const scope = new Scope({ method: "POST", signal: new AbortController().signal }, 30_000);
      const own = database.of(
        scope,
        () => undefined,
        () => undefined,
      );
      return database.within(scope, operation, () =>
        database.shared.transaction().execute(() => note(own.db(), "rare")),
      );
    };
    await expect(request()).rejects.toMatchObject({
      status: 503,
      cause: { message: expect.stringContaining("another request's") },
    });
    await request();
    expect(await count(database.shared, "rare")).toBe(1);
  });
});
