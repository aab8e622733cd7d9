import { sql } from "kysely";
import { ANY_STORE } from "../../../testing/test-api.js";
import { shopWith, v1, v2 } from "../../webhooks/testing/shop-versions.js";
import { serveManaged } from "./managed-api.js";

export const SUNSET = "2099-06-30";

/** An API at 3.0.0 that also serves 1.1.0, which has a sunset, and 2.0.0. */
export function serveVersions(options = {}) {
  const spec = { ...v1.spec, "x-specbound": { ...v1.spec["x-specbound"], sunset: SUNSET } };
  const managed = serveManaged(ANY_STORE, { ...shopWith([{ ...v1, spec }, v2]), handlers, ...options });
  const { server, newTenant, flush } = managed;

  /** A tenant whose key `old` has called version 1 under each of its names, and whose key `new` the others. */
  async function tenantWithHistory(name) {
    const tenant = newTenant(name);
    const keys = {
      old: await tenant.createKey({ name: "old" }),
      new: await tenant.createKey({ name: "new" }),
    };
    const call = (key, version) =>
      server.call("/plain", { key: key.secret, json: {}, headers: { "api-version": version } });
    await call(keys.old, "1.0.0");
    for (const version of ["2.0.0", "3.0.0", "3.0.0"]) await call(keys.new, version);
    await flush();
    await writeEarlier(server.api.db, tenant.tenant, keys.old.id);
    return { ...tenant, keys };
  }
  return { ...managed, tenantWithHistory };
}

const handlers = Object.fromEntries(
  ["idempotent", "plain", "open"].map((id) => [id, () => ({ status: 200, body: {} })]),
);

/** One call under the name 1.0.0, and before it two with the statements of version 0.1.0. */
async function writeEarlier(db, tenant, keyId) {
  const hoursAgo = (hours) => new Date((Math.floor(Date.now() / 3_600_000) - hours) * 3_600_000);
  const common = { tenant, environment: "live", key_id: keyId, client_id: "", operation: "POST /plain" };
  const count = {
    ...common,
    operation_id: "plain",
    requests: 1,
    errors: 0,
    rate_limited: 0,
    refused_keys: 0,
  };
  const entry = { ...common, request_id: "earlier", address: "", status: 200, duration_ms: 1 };
  await db
    .insertInto("specbound.version_usage")
    .values({ ...count, hour: hoursAgo(24), version: "1.0.0" })
    .execute();
  await db
    .insertInto("specbound.requests")
    .values({ ...entry, at: hoursAgo(24), version: "1.0.0" })
    .execute();
  for (let each = 0; each < 2; each++) {
    await db
      .insertInto("specbound.requests")
      .values({ ...entry, at: hoursAgo(48) })
      .execute();
    await sql`
      insert into specbound.usage
      select * from json_populate_recordset(null::specbound.usage, ${JSON.stringify([{ ...count, hour: hoursAgo(48) }])}::text::json)
      on conflict (tenant, hour, environment, key_id, client_id, operation) do update set
        requests = usage.requests + excluded.requests`.execute(db);
  }
}
