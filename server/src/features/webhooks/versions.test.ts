import { Webhook } from "standardwebhooks";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { createEmbedded } from "../../testing/embedded.js";
import { createServices, hasServers } from "../../testing/services.js";
import { serve, testClock } from "../../testing/test-api.js";
import { startReceiver, status } from "./testing/receiver.js";
import { created, subscribe } from "./testing/shop.js";
import { shopAt, shopWith, v1, v2 } from "./testing/shop-versions.js";

const clock = testClock();
let services;
let running;
beforeAll(async () => {
  services = hasServers ? await createServices() : await createEmbedded();
});
afterEach(async () => {
  await running?.close();
  running = undefined;
});
afterAll(() => services.remove());

/** Replaces the running release by another, on the same database. */
async function deploy(versions, more) {
  await running?.close();
  running = undefined;
  running = await serve(shopWith(versions, { ...services.options, now: clock.now, ...more }));
  return running.api.webhooks;
}
const v1With = (adapter) => ({ ...v1, webhooks: { "order.created": adapter } });

/** An endpoint that outlives the release that made it. */
async function endpointOf(more) {
  const receiver = await startReceiver();
  const { id, tenant, secret } = await subscribe(running.api, receiver.url, more);
  const round = () => running.api.webhooks.deliverDue();
  return {
    id,
    tenant,
    receiver,
    round,
    emit: (event = created()) => running.api.webhooks.emit({ tenant }, event).then(round),
    read: () => running.api.webhooks.endpoints.get(id),
    last: async () => (await running.api.webhooks.deliveries.list(id)).data[0],
    got: () => receiver.requests.map(({ body }) => JSON.parse(body).data),
    verify: ({ body, headers }) =>
      expect(headers["webhook-signature"]).toBe(
        new Webhook(secret).sign(headers["webhook-id"], new Date(headers["webhook-timestamp"] * 1000), body),
      ),
  };
}

it("keeps the version that an endpoint was made under, until it is moved or that version goes", async () => {
  await deploy([], { spec: shopAt("1.0.0", "number") });
  const early = await endpointOf();
  await deploy([v1], { spec: v2.spec });
  const middle = await endpointOf();
  let webhooks = await deploy([v1, v2]);
  const all = [early, middle, await endpointOf()];
  for (const each of all) await each.emit();
  expect(all.map(({ got }) => got())).toEqual([[{ number: 1 }], [{ ref: 1 }], [{ id: 1 }]]);
  expect(await Promise.all(all.map(({ read }) => read()))).toMatchObject(
    ["1.1.0", "2.0.0", "3.0.0"].map((version) => ({ version })),
  );
  early.verify(early.receiver.requests[0]);
  expect((await early.last()).body).toBe(early.receiver.requests[0].body);

  await expect(webhooks.endpoints.update(middle.id, { version: "4.0.0" })).rejects.toThrow(
    "1.1.0, 2.0.0, 3.0.0",
  );
  await webhooks.endpoints.update(middle.id, { version: "3.0.0" });
  webhooks = await deploy([v2]);
  for (const each of [early, middle]) await each.emit(created(2));
  expect([early.got()[1], middle.got()[1], (await early.read()).version]).toEqual([
    { ref: 2 },
    { id: 2 },
    "2.0.0",
  ]);
});

it("filters by the old contract, skips what it lacks or the adapter drops, and sends test events", async () => {
  const adapter = ({ type, data }) =>
    data.ref > 1 ? undefined : { type, data: { number: 1, pin: "0", more: 1 } };
  const webhooks = await deploy([v1With(adapter), v2], { stripUndeclared: true });
  const endpoint = await endpointOf({ version: "1.0.0" });
  for (const event of [created(2), { type: "order.paid", data: { id: 1 } }]) {
    await endpoint.emit(event);
    expect(await endpoint.last()).toMatchObject({ status: "skipped", nextAttemptAt: null, attempts: [] });
  }
  await endpoint.emit();
  await webhooks.endpoints.test(endpoint.id).then(endpoint.round);
  expect(endpoint.got()).toEqual([{ number: 1 }, { endpointId: endpoint.id }]);
});

it("sends an event that the old version hides only to endpoints that name it", async () => {
  const spec = structuredClone(v2.spec);
  spec.webhooks["order.created"].post["x-internal"] = true;
  await deploy([{ ...v2, spec }]);
  const both = [
    await endpointOf({ version: "2.0.0" }),
    await endpointOf({ version: "2.0.0", events: ["order.created"] }),
  ];
  for (const each of both) await each.emit();
  expect(both.map(({ got }) => got())).toEqual([[], [{ ref: 1 }]]);
});

it("retries with the same body through a move and a new adapter, and resends in the present version", async () => {
  await deploy([v1, v2]);
  const both = [await endpointOf({ version: "1.1.0" }), await endpointOf()];
  for (const each of both) {
    each.receiver.answer = status(500);
    await each.emit();
    each.receiver.answer = status(200);
  }
  const webhooks = await deploy([v1With(({ type }) => ({ type, data: { number: 9 } })), v2]);
  for (const { id } of both) await webhooks.endpoints.update(id, { version: "2.0.0" });
  clock.advance(6000);
  await webhooks.deliverDue();
  for (const { id, last } of both) await webhooks.deliveries.resend(id, (await last()).id);
  await webhooks.deliverDue();
  expect(both.map(({ got }) => got())).toEqual([
    [{ number: 1 }, { number: 1 }, { ref: 1 }],
    [{ id: 1 }, { id: 1 }, { ref: 1 }],
  ]);
});

it.each([
  ["throws", () => JSON.parse("{"), "JSON"],
  ["breaks the contract", (event) => event, "event.data.number"],
  ["is missing", undefined, "event.data.number"],
  ["gives null", () => null, "must return an event"],
  ["is async", () => Promise.reject(new Error("late")), "no promise"],
])(
  "keeps an event whose adapter %s, says so, and sends it once that is mended",
  async (_fault, adapter, cause) => {
    await deploy([v1With(adapter), v2]);
    const endpoint = await endpointOf({ version: "1.1.0" });
    await endpoint.emit();
    expect(await endpoint.last()).toMatchObject({
      status: "pending",
      attempts: [{ error: "The API could not write this event in version 1.1.0, and sent nothing." }],
    });
    expect(JSON.stringify(running.logs.filter(({ level }) => level === 50))).toContain(cause);
    expect([endpoint.got(), (await endpoint.read()).failingSince]).toEqual([[], null]);
    await deploy([v1, v2]);
    clock.advance(6000);
    await endpoint.round();
    expect(endpoint.got()).toEqual([{ number: 1 }]);
  },
);

it("leaves a newer release's event for a process that can take it down", async () => {
  const webhooks = await deploy([v1, v2]);
  const endpoint = await endpointOf({ version: "2.0.0" });
  await webhooks.emit({ tenant: endpoint.tenant }, created());
  await deploy([], { spec: v2.spec });
  expect([await endpoint.round(), endpoint.got()]).toEqual([{ succeeded: 0, failed: 1 }, []]);
  await deploy([v1, v2]);
  clock.advance(6000);
  await endpoint.round();
  expect(endpoint.got()).toEqual([{ ref: 1 }]);
});

it("refuses to start with an adapter for an event that its version lacks", async () => {
  await expect(deploy([{ ...v1, webhooks: { "order.creatd": (event) => event } }])).rejects.toThrow(
    /order\.creatd.*order\.created/,
  );
});
