import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { signedHeaders } from "../../server/src/testing/sign.js";
import { STORES } from "../../server/src/testing/test-api.js";
import { placeOrder, startOrderApi } from "../testing/order-process.js";
import stored from "./0.1.0.json" with { type: "json" };
import { restore } from "./testing/restore.js";

describe.each(STORES)("a database written by 0.1.0, on %s stores", (store) => {
  it("opens whole: keys, secrets, limits, records, nonces and history", async () => {
    const options = await restore(store, "0.1.0.sql");
    const server = await startOrderApi({ ...options, now: () => Date.parse(stored.at) });
    onTestFinished(server.close);
    const { api, call } = server;
    const column = async (query) => (await query.execute(api.db)).rows.flatMap(Object.values);

    expect(await column(sql`select request_id from specbound.requests where status = 201`)).toEqual([
      "stored-request",
    ]);
    expect(await column(sql`select sum(requests)::int from specbound.usage`)).toEqual([2]);
    expect(await column(sql`select count(*)::int from specbound.audit`)).toEqual([6]);

    const { live, rotated, revoked } = stored.secrets;
    expect((await call("/me", { key: live })).body).toMatchObject({ tenant: "acme", scopes: ["*"] });
    expect((await call("/me", { key: rotated })).body.code).toBe("API_KEY_EXPIRED");
    expect((await call("/me", { key: revoked })).body.code).toBe("API_KEY_REVOKED");
    expect((await call("/limited", { key: live })).headers.get("ratelimit-policy")).toContain(
      '"fifty";q=75;w=1800',
    );

    const replay = await placeOrder(server, live, { ref: "first" });
    expect([replay.text, replay.headers.get("idempotent-replayed")]).toEqual([stored.orderAnswer, "true"]);
    const signed = async (nonce) => {
      const headers = signedHeaders(stored.signing, { url: "/signed", timestamp: stored.at, nonce });
      return (await call("/signed", { method: "POST", headers })).body;
    };
    expect((await signed(stored.spentNonce)).code).toBe("REPLAYED_REQUEST");
    expect(await signed("new")).toMatchObject({ environment: "test", clientId: "warehouse" });

    // Users' embedded folders are in this version's format. A PGlite on another must come with a way to convert them.
    if (store === "embedded")
      expect(await column(sql`show server_version`)).toEqual([expect.stringMatching(/^19\b/)]);
  });
});
