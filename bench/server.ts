import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import autocannon from "autocannon";
import { interleave, median, report } from "./measure.js";
import { ANSWER, BODY, type Launch, type Running, withServers } from "./servers/launch.js";

const ROUNDS = 5;
const SECONDS = 3;
const CONNECTIONS = 50;
const STACKS = [
  "stock stack",
  "specbound on Express",
  "specbound on node:http",
  "Fastify, no policies",
] as const;
const SIZES = [30, 1000] as const;
const TARGETS = { "specbound on Express": { 30: 2, 1000: 4 }, "specbound on node:http": { 30: 5, 1000: 10 } };

async function load(
  { url, headers }: Running,
  own: Partial<autocannon.Options> = {},
): Promise<{ rate: number; p99: number }> {
  const options = {
    url,
    headers,
    method: "POST",
    body: BODY,
    connections: CONNECTIONS,
    duration: SECONDS,
  } as const;
  const result = await autocannon({ ...options, verifyBody: (body) => body === ANSWER, ...own });
  assert.deepEqual(
    [result.non2xx, result.errors, result.mismatches],
    [0, 0, 0],
    "every answer must be right",
  );
  return { rate: result["2xx"] / result.duration, p99: result.latency.p99 };
}

// A machine's speed drifts by more than the difference looked for, so the two take many short turns.
async function reportFlatness(launch: Launch): Promise<void> {
  const pair = [await launch("specbound on node:http", 30), await launch("specbound on node:http", 1000)];
  for (const server of pair) await load(server);
  const [small = [], large = []] = await interleave(
    15,
    pair.map((server) => () => load(server, { duration: 1 })),
  );
  const ratio = median(large.map(({ rate }, round) => rate / (small[round]?.rate ?? Number.NaN)));
  report("specbound at 1,000 operations beside itself at 30", `${ratio.toFixed(2)}×`, {
    text: "0.9×",
    met: ratio >= 0.9,
  });
}

/** A validated JSON POST with key, scope, limit and log, on each stack in turn. */
export function run(): Promise<void> {
  return withServers(async (launch) => {
    const servers = [];
    for (const size of SIZES) {
      for (const stack of STACKS) {
        const server = await launch(stack, size);
        servers.push({ stack, size, server, idleMegabytes: (await server.memory()).rss / 2 ** 20 });
        await load(server);
      }
    }
    const rounds = await interleave(
      ROUNDS,
      servers.map(
        ({ server }) =>
          () =>
            load(server),
      ),
    );
    const results = servers.map((each, index) => ({
      ...each,
      rate: median(rounds[index]?.map(({ rate }) => rate) ?? []),
      p99: median(rounds[index]?.map(({ p99 }) => p99) ?? []),
    }));
    const rateOf = (stack: string, size: number): number =>
      results.find((each) => each.stack === stack && each.size === size)?.rate ?? Number.NaN;

    for (const { stack, size, rate, p99, server, idleMegabytes } of results) {
      const ratio = rate / rateOf("stock stack", size);
      const target =
        stack === "specbound on Express" || stack === "specbound on node:http"
          ? TARGETS[stack][size]
          : undefined;
      const figure = `${ratio.toFixed(1)}× (${rate.toFixed(0)}/s, p99 ${p99} ms; starts in ${server.startSeconds.toFixed(1)} s with ${idleMegabytes.toFixed(0)} MB)`;
      report(
        `${stack}, ${size} operations`,
        figure,
        target === undefined ? undefined : { text: `${target}×`, met: ratio >= target },
      );
    }
    await reportFlatness(launch);

    const writer = await launch("specbound on node:http", 30);
    const withNewKey = (request: autocannon.Request): autocannon.Request => ({
      ...request,
      headers: { ...request.headers, "idempotency-key": randomUUID() },
    });
    const write = (): ReturnType<typeof load> =>
      load(
        { ...writer, url: writer.url.replace(/things\d+/, "things0") },
        { requests: [{ setupRequest: withNewKey }] },
      );
    const [writes = []] = await interleave(ROUNDS, [write]);
    report("idempotent writes, one insert each", `${median(writes.map(({ rate }) => rate)).toFixed(0)}/s`);
  });
}
