import { drizzle } from "drizzle-orm/node-postgres";
import { CamelCasePlugin, sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { createApi, fromDrizzle, fromPg } from "../../index.js";
import { quietPool } from "../../testing/services.js";
import { ANY_STORE, serve, serveSuite } from "../../testing/test-api.js";
import { created, shop, spec, subscribe } from "./testing/shop.js";

const URL = "http://127.0.0.1/never-called";
const undo = () => Promise.reject(new Error("undo"));
const ignore = () => {};

describe("emit", () => {
  const handler = {};
  const server = serveSuite(ANY_STORE, shop({ stripUndeclared: true }, handler));

  /** Runs `work` as a handler, and gives the ids of the orders whose events were queued. */
  async function queuedBy(path, work, { api, call } = server) {
    const endpoint = await subscribe(api, URL);
    const { secret } = await api.keys.create({ tenant: endpoint.tenant, name: "test" });
    handler.current = work;
    await call(path, { key: secret, json: {}, headers: { "idempotency-key": "a" } });
    return (await endpoint.deliveries()).map(({ body }) => JSON.parse(body).data.id).reverse();
  }

  it("goes to the endpoints of the tenant and environment that subscribe to the type", async () => {
    const all = await subscribe(server.api, URL);
    const others = [
      { events: ["order.created", "order.flagged"] },
      { events: ["order.paid"] },
      { environment: "test" },
      { tenant: "other" },
    ].map((each) => subscribe(server.api, URL, { tenant: all.tenant, ...each }));
    await Promise.all(others);
    await all.emit();
    await all.emit({ type: "order.flagged", data: { id: 1 } });
    const types = async (endpoint) => (await (await endpoint).deliveries()).map(({ type }) => type);
    expect(await Promise.all([all, ...others].map(types))).toEqual([
      ["order.created"],
      ["order.flagged", "order.created"],
      [],
      [],
      [],
    ]);
  });

  it("filters an event as a response, and refuses one that breaks the spec", async () => {
    const endpoint = await subscribe(server.api, URL);
    await endpoint.emit({ type: "order.created", data: { id: 1, pin: "1234", cost: 3, note: new Date(0) } });
    await expect(endpoint.emit(created("one"))).rejects.toThrow(
      "order.created breaks the spec: event.data.id must",
    );
    await expect(endpoint.emit({ type: "order.craeted" })).rejects.toThrow('Did you mean "order.created"?');
    await expect(endpoint.emit({ type: "legacy" })).rejects.toThrow('has the constant "legacy"');
    await expect(endpoint.emit(null)).rejects.toThrow("needs an event with a type");
    expect((await endpoint.deliveries()).map(({ body }) => body)).toEqual([
      '{"type":"order.created","data":{"id":1,"note":"1970-01-01T00:00:00.000Z"}}',
    ]);
  });

  it("commits and rolls back with an idempotent handler, and with a transaction outside a request", async () => {
    expect(await queuedBy("/orders", ({ emit }) => emit(created()))).toEqual([1]);
    expect(await queuedBy("/orders", ({ emit }) => emit(created()).then(undo))).toEqual([]);
    const endpoint = await subscribe(server.api, URL);
    const transaction = server.api.db.transaction();
    await transaction.execute(() => endpoint.emit().then(undo)).catch(ignore);
    expect(await endpoint.deliveries()).toEqual([]);
  });

  // Each runs `work` in a transaction, which it commits unless `work` rejects.
  const WAYS = {
    "db.transaction": [undefined, ({ db }, work) => db.transaction().execute(work)],
    "db.startTransaction": [
      undefined,
      async ({ db }, work) => {
        const begun = await db.startTransaction().execute();
        await work().then(
          () => begun.commit().execute(),
          () => begun.rollback().execute(),
        );
      },
    ],
    "a transaction after withPlugin": [
      undefined,
      ({ db }, work) => db.withPlugin(new CamelCasePlugin()).withSchema("public").transaction().execute(work),
    ],
    "begin on db.connection": [
      undefined,
      ({ db }, work) =>
        db.connection().execute(async (held) => {
          await sql`begin`.execute(held);
          await work().then(
            () => sql`commit`.execute(held),
            () => sql`rollback`.execute(held),
          );
        }),
    ],
    "Drizzle's transaction": [(pool) => fromDrizzle(drizzle(pool)), ({ tx }, work) => tx.transaction(work)],
    "begin on a pg client": [
      fromPg,
      async ({ tx }, work) => {
        const client = await tx.connect();
        await client.query("begin");
        await client.query(
          await work().then(
            () => "commit",
            () => "rollback",
          ),
        );
        client.release();
      },
    ],
    "a begin that is not awaited": [
      fromPg,
      async ({ tx }, work) => {
        const client = await tx.connect();
        void client.query("begin");
        await work().catch(() => client.query("rollback"));
        await client.query("commit");
        client.release();
      },
    ],
  };

  it.each(Object.keys(WAYS))("is part of %s, under rowSecurity", async (way) => {
    const [layer, transact] = WAYS[way];
    const { databaseUrl = "memory:" } = server.storeOptions;
    const pool = quietPool({ connectionString: databaseUrl === "memory:" ? undefined : databaseUrl });
    const own = await serve(shop({ databaseUrl, rowSecurity: true, dataLayer: layer?.(pool) }, handler));
    const work = async (input) => {
      await transact(input, () => input.emit(created(1)).then(undo)).catch(ignore);
      await transact(input, () => input.emit(created(2)));
      await input.emit(created(3));
    };
    try {
      for (const path of ["/plain", "/orders"]) expect(await queuedBy(path, work, own)).toEqual([2, 3]);
      expect(await queuedBy("/orders", (input) => work(input).then(undo), own)).toEqual([]);
    } finally {
      await pool.end();
    }
  });

  it.each(Object.keys(WAYS))("is part of %s on api.db or api.tx, or is refused", async (way) => {
    const [layer, transact] = WAYS[way];
    const { databaseUrl = "memory:" } = server.storeOptions;
    const pool = quietPool({ connectionString: databaseUrl === "memory:" ? undefined : databaseUrl });
    onTestFinished(() => pool.end());
    const own = await serve(shop({ databaseUrl, dataLayer: layer?.(pool) }, handler));
    const joins = ["db.transaction", "Drizzle's transaction"].includes(way);
    const refusals = [];
    const work = async (emit) => {
      const attempt = (id) => emit(created(id)).catch((error) => void refusals.push(error.message));
      await transact(own.api, () => attempt(1).then(undo)).catch(ignore);
      await transact(own.api, () => attempt(2));
      await attempt(3);
    };
    expect(await queuedBy("/orders", ({ emit }) => work(emit), own)).toEqual([2, 3]);
    expect(await queuedBy("/plain", ({ emit }) => work(emit), own)).toEqual(joins ? [2, 3] : [3]);
    const endpoint = await subscribe(own.api, URL);
    await work(endpoint.emit);
    expect(await endpoint.deliveries()).toHaveLength(joins ? 2 : 1);
    expect(refusals).toEqual(Array(joins ? 0 : 4).fill(expect.stringContaining("api.db.transaction()")));
  });

  it("follows a transaction that a script begins and ends", async () => {
    const queued = await queuedBy("/plain", ({ db, emit }) =>
      db.connection().execute(async (held) => {
        for (const [id, ending] of ["rollback", "commit"].entries()) {
          await sql`begin; select 1`.execute(held);
          await emit(created(id));
          await sql.raw(`select 1; ${ending}`).execute(held);
        }
      }),
    );
    expect(queued).toEqual([1]);
  });

  it("lets api.webhooks.emit join what a handler has begun by hand, from the first request on", async () => {
    const own = await serve(shop({ databaseUrl: server.storeOptions.databaseUrl ?? "memory:" }, handler));
    const endpoint = await subscribe(own.api, URL);
    const [, transact] = WAYS["db.startTransaction"];
    handler.current = async (input) => {
      await transact(input, () => endpoint.emit(created(1)).then(undo));
      await transact(input, () => endpoint.emit(created(2)));
    };
    await own.call("/open", { json: {} });
    expect((await endpoint.deliveries()).map(({ body }) => JSON.parse(body))).toEqual([created(2)]);
  });

  it("queues nothing when the rollback overtakes an emit that was not awaited", async () => {
    const queued = await queuedBy("/plain", async ({ db, emit }) => {
      const begun = await db.startTransaction().execute();
      await Promise.allSettled([emit(created()), begun.rollback().execute()]);
    });
    expect(queued).toEqual([]);
  });

  it.runIf(ANY_STORE === "servers")("refuses to guess between two transactions begun by hand", async () => {
    let refusal;
    const queued = await queuedBy("/plain", async ({ db, emit }) => {
      const both = [await db.startTransaction().execute(), await db.startTransaction().execute()];
      refusal = await emit(created()).catch(String);
      for (const each of both) await each.commit().execute();
    });
    expect([queued, refusal]).toEqual([[], expect.stringContaining("cannot tell which")]);
  });

  it("says what to do for an anonymous caller", async () => {
    handler.current = ({ emit }) => emit(created()).catch(String);
    expect((await server.call("/open", { json: {} })).body).toContain("Use api.webhooks.emit");
  });
});

describe("the option", () => {
  it("leaves a program without it as it was", async () => {
    const open = { ...spec, paths: { "/open": spec.paths["/open"] } };
    const handlers = {
      open: async (input) => ({
        status: 200,
        body: [Object.keys(input), await input.emit(created()).catch(String)],
      }),
    };
    const { api, call, logs } = await serve({ spec: open, handlers });
    const [names, refusal] = (await call("/open", { json: {} })).body;
    expect(names).not.toContain("emit");
    expect(refusal).toContain("Webhooks are off");
    await expect(api.webhooks.endpoints.list()).rejects.toThrow("Webhooks are off");
    expect(logs.filter(({ level }) => level > 30)).toEqual([]);
  });

  it.each([
    [{ encryptionKey: undefined }, "webhooks needs the encryptionKey option"],
    [{ webhooks: { retrySchedule: ["5 minutes"] } }, "webhooks.retrySchedule must be"],
    [{ webhooks: { retrySchedule: ["20d", "20d"] } }, "less than 30 days in all"],
    [{ webhooks: { allowAddresses: ["localhost"] } }, "webhooks.allowAddresses must be"],
    [{ webhooks: { allowAddresses: ["127.0.0.0/33"] } }, "webhooks.allowAddresses must be"],
    [{ webhooks: { deliver: "false" } }, "webhooks.deliver must be true or false"],
    [{ webhooks: { timeoutMS: 5 } }, 'Did you mean "timeoutMs"?'],
  ])("refuses %j", async (options, message) => {
    await expect(createApi(shop({ ...options, databaseUrl: "memory:" }))).rejects.toThrow(message);
  });
});
