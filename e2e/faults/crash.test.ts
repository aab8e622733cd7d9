import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../cli/src/testing/run-cli.js";
import { prepareEmbedded } from "../../server/src/testing/embedded.js";
import { hasServers } from "../../server/src/testing/services.js";
import { orderProcesses, orderStores, placeOrder, times } from "../testing/order-process.js";
import { freePort } from "../testing/redis-server.js";

const start = orderProcesses();

/** Places orders from ten clients that retry, while the server is killed at seeded moments and started again. */
async function orderThroughKills(options, { orders, kills }) {
  const port = await freePort();
  let server = await start({ ...options, port, printKey: true });
  const { key } = server;
  const refs = Array.from({ length: orders }, () => randomUUID());
  const waiting = [...refs];
  const answered = new Map();
  let resent = 0;

  const clients = times(10, async () => {
    for (let ref = waiting.pop(); ref; ref = waiting.pop()) {
      for (let attempt = 0; attempt < 2000 && !answered.has(ref); attempt++) {
        const answer = await placeOrder(server, key, { ref, sleepMs: 5 }).catch(() => undefined);
        if (answer?.status === 201) answered.set(ref, answer.body.id);
        else await sleep(50);
        if (attempt === 1) resent++;
      }
    }
  });
  const share = Math.floor(orders / (kills + 1));
  for (const [index, offset] of fc.sample(fc.nat(share >> 1), { seed: 7, numRuns: kills }).entries()) {
    while (answered.size < index * share + offset + 10) await sleep(1);
    await server.kill("SIGKILL");
    server = await start({ ...options, port });
  }
  await clients;

  const stored = (await server.call("/orders", { key })).body
    .map(({ ref }) => ref)
    .filter((ref) => refs.includes(ref));
  await server.kill("SIGKILL");
  const distinct = new Set(stored).size;
  return { answered: answered.size, lost: orders - distinct, doubled: stored.length - distinct, resent };
}

describe.runIf(hasServers)("kill -9 on PostgreSQL", () => {
  const stores = orderStores();

  it("loses and doubles none of 1,200 orders over 10 kills", { timeout: 180_000 }, async () => {
    const { resent, ...outcome } = await orderThroughKills(stores.options, { orders: 1200, kills: 10 });
    expect(outcome).toEqual({ answered: 1200, lost: 0, doubled: 0 });
    expect(resent).toBeGreaterThanOrEqual(10);
  });

  it("doubles orders when the record and the order are not in one transaction", async () => {
    const { doubled } = await orderThroughKills(
      { ...stores.options, splitTransaction: true },
      { orders: 240, kills: 3 },
    );
    expect(doubled).toBeGreaterThan(0);
  });
});

it("reopens the embedded database whole after kill -9", { timeout: 180_000 }, async () => {
  const outcome = await orderThroughKills(
    { dataDir: await prepareEmbedded(folderWith()) },
    { orders: 120, kills: 2 },
  );
  expect(outcome).toMatchObject({ answered: 120, lost: 0, doubled: 0 });
});
