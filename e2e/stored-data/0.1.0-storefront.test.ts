import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { createStorefront } from "../../server/app/index.js";
import { STORES } from "../../server/src/testing/test-api.js";
import { restore } from "./testing/restore.js";

describe.each(STORES)("Storefront's data from 0.1.0, on %s stores", (store) => {
  it("is all there, each shop's for that shop alone", async () => {
    const options = await restore(store, "0.1.0-storefront.sql");
    const api = await createStorefront({ ...options, logger: false });
    onTestFinished(api.close);

    async function counts(tenant, environment) {
      const { secret } = await api.keys.create({ tenant, environment, name: "test", scopes: ["*"] });
      const headers = { authorization: `Bearer ${secret}` };
      const lists = ["products", "orders", "deployments"].map(async (list) => {
        const response = await api.fetch(new Request(`http://localhost/v1/${list}`, { headers }));
        return (await response.json()).data.length;
      });
      return Promise.all(lists);
    }
    expect(await counts("acme", "live")).toEqual([3, 1, 1]);
    expect(await counts("acme", "test")).toEqual([3, 1, 1]);
    expect(await counts("globex", "live")).toEqual([0, 0, 1]);

    const open = sql`select relname from pg_class
      where relnamespace = 'public'::regnamespace and relkind = 'r' and not row_security_active(oid) order by 1`;
    expect((await open.execute(api.db)).rows.map(({ relname }) => relname)).toEqual([
      "kysely_migration",
      "kysely_migration_lock",
    ]);
  });
});
