import { sql } from "kysely";
import { Webhook } from "standardwebhooks";
import { describe, expect, it } from "vitest";
import { startReceiver } from "../../server/src/features/webhooks/testing/receiver.js";
import { STORES } from "../../server/src/testing/test-api.js";
import stored from "./0.2.0.json" with { type: "json" };
import { startStoredApi } from "./testing/api-of-0.2.0.js";
import { restore } from "./testing/restore.js";

describe.each(STORES)("a database written by 0.2.0, on %s stores", (store) => {
  it("opens whole: imported keys, records, isolated tables, versions and waiting webhooks", async () => {
    const anHourLater = new Date(Date.parse(stored.at) + 3_600_000).toISOString();
    const { api, call } = await startStoredApi(await restore(store, "0.2.0.sql"), anHourLater);
    const rows = async (query) => (await query.execute(api.db)).rows.map(Object.values);
    expect(await rows(sql`select request_id, version from specbound.requests`)).toEqual([
      ["stored-request", "2.0.0"],
    ]);
    expect(await rows(sql`select version, requests::int from specbound.version_usage`)).toEqual([
      ["2.0.0", 1],
    ]);
    expect(await rows(sql`select origin_id from specbound.keys where origin_id is not null`)).toEqual([
      [stored.firstKeyId],
    ]);

    const { successor, imported } = stored.secrets;
    const notesOf = async (key) => (await call("/plain", { key, json: {} })).body;
    expect([await notesOf(successor), await notesOf(imported)]).toEqual([[{ text: "first" }], []]);

    const retry = (version) =>
      call("/orders", {
        key: successor,
        json: { text: "first" },
        headers: { "idempotency-key": "first", "api-version": version },
      });
    expect((await retry("2.0.0")).text).toBe(stored.answer);
    expect((await retry("3.0.0")).body.code).toBe("IDEMPOTENCY_KEY_REUSED");

    const { id, secrets } = stored.endpoint;
    const receiver = await startReceiver();
    await api.webhooks.endpoints.update(id, { url: receiver.url });
    expect(await api.webhooks.deliverDue()).toEqual({ succeeded: 1, failed: 0 });
    const [{ headers, body }] = receiver.requests;
    expect([headers["webhook-id"], JSON.parse(body).data]).toEqual([
      JSON.parse(stored.answer).id,
      { number: 5 },
    ]);
    const signed = (secret) => new Webhook(secret).sign(headers["webhook-id"], new Date(anHourLater), body);
    expect(headers["webhook-signature"].split(" ").sort()).toEqual(secrets.map(signed).sort());
    const [{ attempts }] = (await api.webhooks.deliveries.list(id)).data;
    expect(attempts.map(({ status }) => status)).toEqual([200, 503]);
  });
});
