import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { verifyWebhook } from "@specbound/storefront";
import { createManagement } from "specbound/server";
import { describe, expect, onTestFinished, test } from "vitest";
import { newEncryptionKey } from "../../src/testing/sign.js";
import { ANY_STORE } from "../../src/testing/test-api.js";
import { addProduct, order, times } from "../testing/shop-calls.js";
import { serveStorefront } from "../testing/test-shop.js";

describe("Storefront's events", () => {
  const server = serveStorefront(ANY_STORE, () => ({
    encryptionKey: newEncryptionKey(),
    webhooks: { allowAddresses: ["127.0.0.1"], deliver: false },
  }));

  /** Gives a shop an endpoint, and returns a function that delivers what is due and gives what arrived. */
  async function subscribe({ tenant }) {
    const events = [];
    const receiver = createServer(async (request, response) => {
      events.push(await verifyWebhook({ secret, headers: request.headers, body: await buffer(request) }));
      response.end();
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void receiver.close());
    await once(receiver, "listening");
    const url = `http://127.0.0.1:${receiver.address().port}`;
    const { id, secret } = await server.api.webhooks.endpoints.create({ tenant, url });
    const arrived = () => server.api.webhooks.deliverDue().then(() => events.splice(0));
    return { id, arrived };
  }

  test("an admin who may only read orders can subscribe to them", async () => {
    const user = () => ({ tenant: "acme", userId: "admin", role: "admin", grantableScopes: ["orders:read"] });
    const management = await createManagement(server.api, { user });
    const response = await management.fetch(new Request("http://localhost/console/api/session"));
    expect((await response.json()).webhooks.events).toMatchObject([{ grantable: true }, { grantable: true }]);
  });

  test("an order is announced once when placed and once when cancelled, and a refused one never", async () => {
    const shop = await server.newShop();
    const { arrived } = await subscribe(shop);
    await addProduct(shop, "MUG", { stock: 1 });
    const place = () =>
      shop.orders.create({ body: { items: [{ sku: "MUG", quantity: 1 }] } }, { idempotencyKey: "first" });
    const placed = await place();
    await place();
    await expect(order(shop, ["MUG", 1])).rejects.toMatchObject({ code: "OUT_OF_STOCK" });
    expect(await arrived()).toEqual([{ type: "order.created", data: placed }]);

    await times(3, () => shop.orders.cancel({ path: { id: placed.id } }));
    expect(await arrived()).toEqual([{ type: "order.cancelled", data: { ...placed, status: "cancelled" } }]);
  });

  test("the test event has the shape that the SDK's type gives it", async () => {
    const { id, arrived } = await subscribe(await server.newShop());
    await server.api.webhooks.endpoints.test(id);
    expect(await arrived()).toEqual([
      { type: "webhook.test", timestamp: expect.any(String), data: { endpointId: id } },
    ]);
  });
});
