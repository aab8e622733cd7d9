import { createHook } from "node:async_hooks";
import { metrics } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { sql } from "kysely";
import pg from "pg";
import { Webhook } from "standardwebhooks";
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { createEmbedded } from "../../testing/embedded.js";
import { faultyLink } from "../../testing/faulty-link.js";
import { createServices, hasServers } from "../../testing/services.js";
import { newEncryptionKey } from "../../testing/sign.js";
import { serve, testClock } from "../../testing/test-api.js";
import { PER_ENDPOINT } from "./lanes.js";
import { startReceiver, status } from "./testing/receiver.js";
import { encryptionKey, shop, subscribe } from "./testing/shop.js";

let services;
const started = [];
beforeEach(async () => {
  services = hasServers ? await createServices() : await createEmbedded();
});
afterEach(async () => {
  for (const { close } of started.splice(0)) await close();
  await services.remove();
});

async function start(options) {
  started.push(await serve(shop({ ...services.options, ...options })));
  return started.at(-1);
}
const sending = { webhooks: { deliver: true } };
const soon = (check) => vi.waitFor(check, 15_000);

it("sends by itself, past an endpoint that hangs, and writes what is under way when it closes", async () => {
  const { api, close } = await start(sending);
  const hanging = [];
  const [slow, quick] = [await startReceiver((response) => hanging.push(response)), await startReceiver()];
  const [stuck, well] = [await subscribe(api, slow.url), await subscribe(api, quick.url)];
  for (let each = 0; each < PER_ENDPOINT + 5; each++) await stuck.emit();
  await soon(() => expect(hanging).toHaveLength(PER_ENDPOINT));
  await well.emit();
  await soon(() => expect(quick.requests).toHaveLength(1));
  expect(hanging).toHaveLength(PER_ENDPOINT);

  const closed = close();
  for (const response of hanging) response.end();
  await closed;
  const { webhooks } = (await start()).api;
  expect((await webhooks.deliveries.list(stuck.id, { status: "succeeded" })).data).toHaveLength(PER_ENDPOINT);
});

it.each([true, false])("holds its process open until it closes, if keepAlive is %s", async (keepAlive) => {
  const timers = new Map();
  const hook = createHook({
    init: (id, type, _trigger, timer) => void (type === "Timeout" && timers.set(id, timer)),
    destroy: (id) => void timers.delete(id),
  }).enable();
  onTestFinished(() => void hook.disable());
  // Only a timer that repeats can hold it for good.
  const isHeld = () => [...timers.values()].some((timer) => timer._repeat && timer.hasRef());
  const { close } = await start({ webhooks: { deliver: true, keepAlive } });
  expect(isHeld()).toBe(keepAlive);
  await close();
  await soon(() => expect(isHeld()).toBe(false));
});

it.runIf(hasServers)("records an answer that the database's encoding cannot hold", async () => {
  await services.remove();
  services = await createServices("encoding 'LATIN1' locale 'C' template template0");
  const { api } = await start();
  const endpoint = await subscribe(api, (await startReceiver((response) => response.end("ok ✓"))).url);
  await endpoint.emit();
  await api.webhooks.deliverDue();
  expect(await endpoint.deliveries()).toMatchObject([
    { status: "succeeded", attempts: [{ response: "ok ?" }] },
  ]);
});

it("moves secrets to a new encryption key, and sends nothing that it cannot sign", async () => {
  const receiver = await startReceiver();
  const clock = testClock();
  const newKey = newEncryptionKey();
  const using = async (keys, work) => {
    const { api, logs, close } = await start({ encryptionKey: keys, now: clock.now });
    return work(api, logs).finally(close);
  };
  const secrets = await using(encryptionKey, async (api) => {
    const endpoint = await subscribe(api, receiver.url);
    await endpoint.emit();
    return [endpoint.secret, (await api.webhooks.endpoints.rotate(endpoint.id)).secret];
  });
  await using(newKey, async (api, logs) => {
    expect(await api.webhooks.deliverDue()).toEqual({ succeeded: 0, failed: 0 });
    expect(logs.map(({ msg }) => msg)).toContain("A webhook secret cannot be read");
  });
  await using([newKey, encryptionKey], async ({ keys }) =>
    expect([await keys.reencrypt(), await keys.reencrypt()]).toEqual([2, 0]),
  );
  clock.advance(20_000);
  await using(newKey, (api) => api.webhooks.deliverDue());
  const [{ body, headers }] = receiver.requests;
  for (const secret of secrets) expect(new Webhook(secret).verify(body, headers)).toEqual(JSON.parse(body));
});

it("reports the backlog and the failures as metrics", async () => {
  const reader = new (class extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  })();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  onTestFinished(() => metrics.disable());
  const clock = testClock();
  const { api } = await start({ now: clock.now });
  const endpoints = [];
  for (const code of [200, 500, 410])
    endpoints.push(await subscribe(api, (await startReceiver(status(code))).url));
  for (const each of endpoints) await each.emit();
  await api.webhooks.deliverDue();
  for (const each of endpoints) await each.emit();
  clock.advance(3000);
  const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
  const points = all.flatMap(({ descriptor, dataPoints }) =>
    dataPoints.map(({ attributes, value }) => [
      [descriptor.name, ...Object.values(attributes)].join(" "),
      value,
    ]),
  );
  expect(Object.fromEntries(points)).toMatchObject({
    "specbound.webhooks.attempts succeeded": 1,
    "specbound.webhooks.attempts retried": 1,
    "specbound.webhooks.attempts failed": 1,
    "specbound.webhooks.disabled": 1,
    "specbound.webhooks.backlog due": 2,
    "specbound.webhooks.backlog scheduled": 1,
    "specbound.webhooks.backlog held": 1,
    "specbound.webhooks.lag": 3,
  });
});

it.runIf(hasServers)("holds no transaction during an attempt, and waits for none", async () => {
  const { api } = await start(sending);
  const hanging = [];
  const [slow, quick] = [await startReceiver((response) => hanging.push(response)), await startReceiver()];
  const [held, well] = [await subscribe(api, slow.url), await subscribe(api, quick.url)];
  await held.emit();
  await soon(() => expect(hanging).toHaveLength(1));
  const open = sql`select from pg_stat_activity where datname = current_database() and state like 'idle in%'`;
  expect((await open.execute(api.db)).rows).toEqual([]);

  const locks = new pg.Client(services.options.databaseUrl);
  await locks.connect();
  await locks.query("begin");
  for (const table of ["endpoints", "deliveries"])
    await locks.query(`select from specbound.webhook_${table} for update`);
  status(500)(hanging[0]);
  await well.emit();
  await soon(async () => expect((await well.deliveries())[0].status).toBe("succeeded"));
  await locks.end();
  await soon(async () => expect((await held.deliveries())[0].attempts).toHaveLength(1));
});

it.runIf(hasServers)("writes an outcome once the database is back, and goes on", async () => {
  const link = await faultyLink(services.options.databaseUrl, 5432);
  onTestFinished(link.close);
  const { api, logs } = await start({ ...sending, databaseUrl: link.url });
  const receiver = await startReceiver((response) => {
    link.set("down");
    response.end();
  });
  const endpoint = await subscribe(api, receiver.url);
  await endpoint.emit();
  await soon(() => expect(logs.map(({ msg }) => msg)).toContain("Sending webhooks failed"));
  receiver.answer = status(200);
  link.set("up");
  await endpoint.emit();
  await soon(async () =>
    expect(await endpoint.deliveries()).toMatchObject(Array(2).fill({ status: "succeeded" })),
  );
  expect(receiver.requests).toHaveLength(2);
});
