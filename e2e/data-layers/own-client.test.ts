import { setTimeout as sleep } from "node:timers/promises";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable, text } from "drizzle-orm/pg-core";
import pg from "pg";
import { fromDrizzle, fromPg, fromPrisma } from "specbound/server";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { hasServers, quietPool } from "../../server/src/testing/services.js";
import { ANY_STORE } from "../../server/src/testing/test-api.js";
import { note, openLayer, serveLayer, startLayer } from "../testing/layer-api.js";

const home = serveLayer("pg", ANY_STORE);

async function start(dataLayer, options) {
  const server = await startLayer("kysely", { ...home.storeOptions, dataLayer, ...options });
  onTestFinished(server.close);
  return server;
}

function poolWith(config) {
  const pool = quietPool({ connectionString: home.storeOptions.databaseUrl, ...config });
  onTestFinished(() => pool.end());
  return pool;
}

it("says what it needs when it is given something else", async () => {
  expect(() => fromPg(new pg.Client())).toThrow("fromPg needs a Pool");
  expect(() => fromDrizzle(poolWith())).toThrow("drizzle-orm/node-postgres");
  expect(() => fromPrisma({})).toThrow("@prisma/adapter-pg");
  await expect(start(poolWith())).rejects.toThrow("dataLayer must be what fromDrizzle");
  await expect(start(fromPg(poolWith()), { databaseUrl: undefined })).rejects.toThrow("needs databaseUrl");
  await expect(home.api.tx.query("begin")).rejects.toThrow("await tx.connect()");
  await expect(home.api.tx.query("select 1", () => {})).rejects.toThrow("takes no callback");
});

describe.runIf(hasServers)("on a server", () => {
  it("refuses a client whose statements would mean something else on our connections", async () => {
    const elsewhere = fromPg(poolWith({ connectionString: process.env.DATABASE_URL }));
    await expect(start(elsewhere)).rejects.toThrow("The client of dataLayer has the database");
    const otherPath = fromPg(poolWith({ options: "-c search_path=specbound" }));
    await expect(start(otherPath)).rejects.toThrow(
      'has the search path "specbound", but databaseUrl has "public"',
    );
    const pool = poolWith();
    await expect(start({ ...fromPg(pool), over: () => pool })).rejects.toThrow(
      "cannot be run on the runtime's",
    );
  });

  it("keeps a pool's type parsers", async () => {
    const types = { getTypeParser: (oid) => (oid === 20 ? BigInt : pg.types.getTypeParser(oid)) };
    const { api } = await start(fromPg(poolWith({ types })));
    expect((await api.tx.query("select 1::bigint as n")).rows).toEqual([{ n: 1n }]);
  });

  it("keeps Drizzle's logger and rollback, and empties its cache without reading or filling it", async () => {
    const notes = pgTable("notes", { id: text(), tenant: text(), environment: text() });
    const logger = { logQuery: vi.fn() };
    const cache = { strategy: () => "all", get: vi.fn(), put: vi.fn(), onMutate: vi.fn() };
    const { api } = await start(fromDrizzle(drizzle(poolWith(), { logger, cache })));
    const undone = api.tx.transaction((t) =>
      t
        .insert(notes)
        .values(note({ id: "undone" }))
        .then(t.rollback),
    );
    await expect(undone).rejects.toThrow("Rollback");
    expect(await api.tx.select().from(notes).$withCache()).not.toContainEqual(note({ id: "undone" }));
    expect(logger.logQuery).toHaveBeenCalledWith(expect.stringContaining("insert into"), expect.any(Array));
    expect([cache.get, cache.put, cache.onMutate].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
  });

  it("keeps Prisma's extensions and batches in the transaction, and its own time limit out", async () => {
    const layer = await openLayer("prisma", home.storeOptions.databaseUrl);
    onTestFinished(layer.close);
    layer.dataLayer.client._engineConfig.transactionOptions.timeout = 20;
    const client = layer.dataLayer.client.$extends({
      result: { note: { loud: { needs: { id: true }, compute: ({ id }) => id.toUpperCase() } } },
      client: {
        beneath(data) {
          return this.$parent.note.create({ data });
        },
      },
    });
    const { run, api } = await start(fromPrisma(client));
    const { body } = await run("once", async (tx) => {
      await tx.beneath(note({ id: "p1" }));
      await tx.$transaction([tx.note.create({ data: note({ id: "p2" }) }), tx.note.count()]);
      await tx.$transaction((t) => sleep(60).then(() => t.note.create({ data: note({ id: "p3" }) })));
      const found = await tx.note.findMany({ where: { id: { startsWith: "p" } }, orderBy: { id: "asc" } });
      return { status: 500, body: found.map(({ loud }) => loud) };
    });
    expect(body).toEqual(["P1", "P2", "P3"]);
    const twice = [1, 2].map(() => api.tx.note.create({ data: note({ id: "p4" }) }));
    await expect(api.tx.$transaction(twice)).rejects.toMatchObject({ code: "P2002" });
    expect(await api.tx.note.count({ where: { id: { startsWith: "p" } } })).toBe(0);
  });

  it("waits for effects before it closes", async () => {
    const server = await start(undefined);
    const row = note();
    const effect = () => sleep(200).then(() => server.add(server.api.db, row));
    await server.run("once", async (_db, { afterCommit }) => afterCommit(effect));
    await server.api.close();
    expect(await home.find(home.api.tx, row.id)).toBeDefined();
  });

  it("warns once of an idempotent success that has not used its transaction, but not in production", async () => {
    const warnings = async () => {
      const { run, logs } = await start(undefined);
      await run("strict", (db) => db.selectFrom("notes").select("id").execute());
      await run("strict", async () => ({ status: 404, body: {} }));
      for (const operation of ["plain", "once", "once"]) await run(operation, async () => {});
      return logs.filter(({ msg }) => msg.includes("without using its transaction")).map(({ msg }) => msg);
    };
    expect(await warnings()).toEqual([expect.stringMatching(/^once has x-idempotency/)]);
    vi.stubEnv("NODE_ENV", "production");
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await warnings()).toEqual([]);
  });
});

describe("afterCommit", () => {
  it("runs once, when others can see the write, and not for a replay", async () => {
    const [row, seen] = [note(), []];
    const work = async (tx, { afterCommit }) => {
      afterCommit(async () => seen.push((await home.find(home.api.tx, row.id))?.id));
      await home.add(tx, row);
    };
    for (const _attempt of [1, 2]) await home.run("once", work, { script: row.id });
    await expect.poll(() => seen).toEqual([row.id]);
  });

  it("runs only where writes are kept", async () => {
    const ran = [];
    const endings = {
      thrown: () => Promise.reject(new Error("Asked to fail.")),
      "5xx": async () => ({ status: 502, body: {} }),
      "4xx after a failed statement": (tx) =>
        tx.query("select 1 / 0").catch(() => ({ status: 409, body: {} })),
      "4xx": async () => ({ status: 409, body: {} }),
    };
    for (const [name, end] of Object.entries(endings))
      await home.run("once", (tx, { afterCommit }) => {
        afterCommit(() => ran.push(name));
        return end(tx);
      });
    await home.run("plain", async (_tx, { afterCommit }) => afterCommit(() => ran.push("no transaction")));
    expect(ran).toEqual(["4xx", "no transaction"]);
  });

  it("logs a failure, and lets the response and the other effects be", async () => {
    const next = vi.fn();
    const { status } = await home.run("once", async (_tx, { afterCommit }) => {
      afterCommit(() => JSON.parse(""));
      afterCommit(() => Promise.reject(new Error("No mail today.")));
      afterCommit(next);
    });
    expect([status, next.mock.calls.length]).toEqual([200, 1]);
    expect(home.logs.filter(({ msg }) => msg === "An afterCommit effect failed")).toHaveLength(2);
  });
});
