import { describe, expect, it } from "vitest";
import { testClock } from "../../testing/test-api.js";
import { startReceiver } from "./testing/managed-webhooks.js";
import { SUNSET, serveVersions } from "./testing/version-history.js";

describe("an API with several versions", () => {
  const clock = testClock(Date.now());
  const { server, newTenant, tenantWithHistory, flush } = serveVersions({ now: clock.now });

  it("says who is left on each older one, whatever it was called then", async () => {
    const viewer = (await tenantWithHistory()).as("viewer");
    await tenantWithHistory();
    const lastHour = new Date(clock.now()).toISOString().replace(/:.*/, ":00:00.000Z");
    expect((await viewer("/usage")).body).toMatchObject({
      operations: [{ counts: { requests: 7 } }],
      outdated: [
        { version: "1.1.0", key: { name: "old" }, requests: 4, lastHour },
        { version: "2.0.0", key: { name: "new" }, requests: 1, lastHour },
      ],
    });
    const total = async (version) =>
      (await viewer(`/usage?version=${version}`)).body.operations[0]?.counts.requests;
    expect(await Promise.all(["1.1.0", "1.0.0", "3.0.0", "9"].map(total))).toEqual([4, 4, 2, undefined]);
    expect((await viewer("/session")).body.versions).toEqual([
      { version: "1.1.0", sunset: `${SUNSET}T00:00:00.000Z` },
      { version: "2.0.0", sunset: null },
      { version: "3.0.0", sunset: null },
    ]);
  });

  it("names the version in the log, and pages through one version's requests", async () => {
    const { as, tenant } = await tenantWithHistory();
    const lines = server.logs.filter((line) => line.tenant === tenant);
    expect(lines.map(({ version }) => version)).toEqual(["1.1.0", "2.0.0", "3.0.0", "3.0.0"]);
    const { body: first } = await as("operator")("/requests?version=1.1.0&limit=3");
    const { body: rest } = await as("operator")(`/requests?version=1.1.0&cursor=${first.nextCursor}`);
    expect([...first.data, ...rest.data].map(({ version }) => version)).toEqual([
      "1.1.0",
      "1.0.0",
      null,
      null,
    ]);
  });

  it("moves an endpoint to another version, with an entry in the audit trail", async () => {
    const [admin, { url }] = [newTenant().as("admin"), await startReceiver()];
    const { body: endpoint } = await admin("/webhooks", { json: { url, version: "1.1.0" } });
    const move = (version) => admin(`/webhooks/${endpoint.id}`, { method: "PATCH", json: { version } });
    expect([endpoint.version, (await move("7")).status, (await move("3.0.0")).body.version]).toEqual([
      "1.1.0",
      422,
      "3.0.0",
    ]);
    expect((await admin("/audit")).body.data[0]).toMatchObject({
      by: "the-admin",
      details: { version: "3.0.0" },
    });
  });

  it("deletes counts by version when their time is over", async () => {
    await tenantWithHistory();
    clock.advance(91 * 86_400_000);
    await flush();
    expect(await server.api.db.selectFrom("specbound.version_usage").selectAll().execute()).toEqual([]);
  });
});
