import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import autocannon from "autocannon";
import { interleave, median, report } from "./measure.js";
import type { Stack } from "./servers/contestant.js";
import { ANSWER, BODY, type Running, withServers } from "./servers/launch.js";
import { LIST_ANSWER } from "./servers/list.js";

// A machine's speed drifts by more than the differences looked for, so the contestants take many short turns.
const ROUNDS = 15;
const WARM_UP_SECONDS = 3;
const CONNECTIONS = 50;
const OURS: Stack = "specbound on node:http";

const withNewKey = (request: autocannon.Request): autocannon.Request => ({
  ...request,
  headers: { ...request.headers, "idempotency-key": randomUUID() },
});

const REQUESTS = {
  "guarded POST": ({ url }) => ({ url }),
  "idempotent write": ({ url }) => ({
    url: url.replace(/things\d+/, "things0"),
    requests: [{ setupRequest: withNewKey }],
  }),
  "list of 100": ({ url }) => ({
    url: new URL("/v1/list", url).href,
    method: "GET",
    body: undefined,
    verifyBody: (body) => body === LIST_ANSWER,
  }),
} satisfies Record<string, (server: Running) => autocannon.Options>;

/** A stack, and the number of operations in its spec. */
type Entry = `${Stack}, ${30 | 1000}`;
type Comparison = readonly [entry: Entry, peer: Entry, target?: number];

const COMPARISONS: Readonly<Record<keyof typeof REQUESTS, readonly Comparison[]>> = {
  "guarded POST": [
    [`${OURS}, 30`, "Fastify stack, 30", 1.2],
    [`${OURS}, 30`, "Fastify, no policies, 30", 0.65],
    ["specbound on Hono, 30", `${OURS}, 30`, 0.6],
    [`${OURS}, 1000`, `${OURS}, 30`, 0.9],
    [`${OURS}, 30`, "Express stack, 30", 5],
    ["specbound on Express, 30", "Express stack, 30", 2],
    [`${OURS}, 1000`, "Express stack, 1000", 10],
    ["specbound on Express, 1000", "Express stack, 1000", 4],
  ],
  "idempotent write": [[`${OURS}, 30`, "bare transaction, 30", 0.5]],
  "list of 100": [[`${OURS}, 30`, "Fastify stack, 30"]],
};

async function load(
  { headers }: Running,
  own: autocannon.Options,
  duration = 1,
): Promise<{ rate: number; p99: number }> {
  const result = await autocannon({
    headers,
    method: "POST",
    body: BODY,
    connections: CONNECTIONS,
    duration,
    verifyBody: (body) => body === ANSWER,
    ...own,
  });
  assert.deepEqual(
    [result.non2xx, result.errors, result.mismatches],
    [0, 0, 0],
    "every answer must be right",
  );
  return { rate: result["2xx"] / result.duration, p99: result.latency.p99 };
}

function compare(request: keyof typeof REQUESTS): Promise<void> {
  return withServers(async (launch) => {
    const entries = [...new Set(COMPARISONS[request].flatMap((each) => [each[0], each[1]]))];
    const servers: Running[] = [];
    const starts: string[] = [];
    for (const entry of entries) {
      const at = entry.lastIndexOf(", ");
      // An entry is made of a stack.
      const server = await launch(entry.slice(0, at) as Stack, Number(entry.slice(at + 2)));
      const megabytes = (await server.memory()).rss / 2 ** 20;
      starts.push(`starts in ${server.startSeconds.toFixed(1)} s with ${megabytes.toFixed(0)} MB`);
      servers.push(server);
      await load(server, REQUESTS[request](server), WARM_UP_SECONDS);
    }
    const turns = await interleave(
      ROUNDS,
      servers.map((server) => () => load(server, REQUESTS[request](server))),
    );
    const ratesOf = (entry: Entry): number[] => turns[entries.indexOf(entry)]?.map(({ rate }) => rate) ?? [];

    console.log(` ${request}`);
    for (const [index, entry] of entries.entries()) {
      const p99 = median(turns[index]?.map(({ p99 }) => p99) ?? []);
      report(entry, `${median(ratesOf(entry)).toFixed(0)}/s, p99 ${p99} ms; ${starts[index]}`);
    }
    for (const [entry, peer, target] of COMPARISONS[request]) {
      const ratio = median(ratesOf(entry).map((rate, round) => rate / (ratesOf(peer)[round] ?? Number.NaN)));
      report(
        `${entry} beside ${peer}`,
        `${ratio.toFixed(2)}×`,
        target === undefined ? undefined : { text: `${target}×`, met: ratio >= target },
      );
    }
  });
}

/** Requests with key, scope, limit, validation and log, on each stack in turn. */
export async function run(): Promise<void> {
  await compare("guarded POST");
  await compare("idempotent write");
  await compare("list of 100");
}
