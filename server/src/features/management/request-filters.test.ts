import { sql } from "kysely";
import { describe, expect, it } from "vitest";
import { internalsOf } from "../../create-api/create-api.js";
import { createManagement } from "../../index.js";
import { buildLogIndexes, missingLogIndexes } from "../../stores/database/log-indexes.js";
import { LOG_INDEXES, up } from "../../stores/database/migrations/003-origins-and-filters.js";
import { STORES } from "../../testing/test-api.js";
import { requestHandlers } from "./handlers/requests.js";
import { serveManaged, userOf } from "./testing/managed-api.js";

const versions = [{ version: "1.1.0" }, { version: "2.0.0" }];

const removedIn = ({ Plans = [], ...node }) =>
  Plans.reduce(
    (sum, each) => sum + removedIn(each),
    (node["Relation Name"] && node["Rows Removed by Filter"]) || 0,
  );

describe.each(STORES)("the request log's indexes, on %s stores", (store) => {
  const { server } = serveManaged(store, { activity: false });
  const fill = (tenant, rows, status, userId = "") =>
    sql`
      insert into specbound.requests
        (at, request_id, tenant, environment, key_id, user_id, address, operation, status, duration_ms)
      select now() - n * interval '1 s', n, ${tenant}, 'live', 'key_busy', ${userId}, '', 'GET /orders', ${status}, 1
      from generate_series(1, ${rows}::int) as n`.execute(server.api.db);

  /** How many rows PostgreSQL looked at and threw away for one page. */
  async function discarded(tenant, filter) {
    const queries = [];
    const db = server.api.db.withPlugin({
      transformQuery({ node, queryId }) {
        queries.push(server.api.db.getExecutor().compileQuery(node, queryId));
        return node;
      },
      transformResult: async ({ result }) => result,
    });
    await requestHandlers({ versions })["requests.list"]({
      actor: { tenant, scopes: [] },
      db,
      query: { limit: 50, ...filter },
    });
    let total = 0;
    for (const query of queries) {
      const { rows } = await server.api.db.executeQuery({
        ...query,
        sql: `explain (analyze, format json) ${query.sql}`,
      });
      total += removedIn(rows[0]["QUERY PLAN"][0].Plan);
    }
    return total;
  }

  it("let each filter find that nothing matches without reading the tenant's other requests", async () => {
    await fill("healthy", 1500, 200);
    await fill("lost", 1500, 404);
    await fill("moved", 1500, 200);
    await sql`update specbound.requests set version = case request_id when '1499' then '1.0.0' when '1500' then ''
      else '2.0.0' end where tenant = 'moved'`.execute(server.api.db);
    await sql`analyze specbound.requests`.execute(server.api.db);
    for (const [tenant, filter] of [
      ["healthy", { outcome: "failed" }],
      ["healthy", { environment: "test" }],
      ["healthy", { keyId: "key_idle" }],
      ["healthy", { operation: "GET /export" }],
      ["healthy", { version: "2.0.0" }],
      ["moved", { version: "1.1.0" }],
      ["healthy", { requestId: "unknown" }],
      ["healthy", { operation: "GET /orders", environment: "live", outcome: "server-error" }],
      ...["succeeded", "refused", "rate-limited", "server-error"].map((outcome) => ["lost", { outcome }]),
    ])
      expect([filter, await discarded(tenant, filter)]).toEqual([filter, 0]);
  });

  it("are left out of the migration of a large log, with a warning, until they are built beside it", async () => {
    const { db } = internalsOf(server.api).stores.database;
    const names = Object.keys(LOG_INDEXES);
    for (const name of names) await sql`drop index ${sql.id("specbound", name)}`.execute(db);
    await sql`alter table specbound.keys drop column origin_id`.execute(db);
    await fill("large", 20_000, 200, "x".repeat(1800));
    await up(db);
    expect(await discarded("large", { outcome: "failed" })).toBeGreaterThan(1000);
    await createManagement(server.api, { user: userOf });
    expect(server.logs.at(-1)).toMatchObject({ level: 40, indexes: names });

    await sql`truncate specbound.requests`.execute(db);
    await fill("twice", 2, 200);
    // Leaves what an interrupted build does.
    await expect(
      sql`create unique index concurrently requests_failed on specbound.requests (tenant)`.execute(db),
    ).rejects.toThrow("unique");
    expect(await buildLogIndexes(db)).toEqual(names);
    expect(await missingLogIndexes(db)).toEqual([]);
  });
});
