import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { packageFile } from "@specbound/contract";
import { buildSync } from "esbuild";
import { Redis } from "ioredis";
import pg from "pg";
import type { Setting, Stack } from "./contestant.js";

export const BODY = JSON.stringify({
  sku: "MUG-BLUE",
  quantity: 2,
  note: "Leave it at the door.",
  tags: ["gift"],
});
export const ANSWER = JSON.stringify({ id: 7, sku: "MUG-BLUE" });

export interface Running {
  /** Of the operation in the middle of the spec. */
  readonly url: string;
  readonly headers: Record<string, string>;
  /** From the start of the process to its first right answer. */
  readonly startSeconds: number;
  /** After a garbage collection. */
  memory(): Promise<NodeJS.MemoryUsage>;
  stop(): Promise<void>;
}

export type Launch = (stack: Stack, size: number) => Promise<Running>;

// Built ahead, so that no TypeScript loader is in the measured process; beside bench/node_modules, for the peers.
const BUILT = packageFile("bench/.cache");

async function launch(setting: Setting): Promise<Running> {
  const started = performance.now();
  const child = fork(`${BUILT}/main.js`, [JSON.stringify(setting)], {
    execArgv: ["--expose-gc"],
    env: { ...process.env, NODE_ENV: "production" },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  const [ready] = await Promise.race([once(child, "message"), exited]);
  assert(ready?.address, `${setting.stack} did not start`);
  const url = `http://127.0.0.1:${ready.address.port}/v1/things${setting.size / 2}/7`;
  const headers = { authorization: `Bearer ${ready.key}`, "content-type": "application/json" };
  const post = (body: string, own = {}): Promise<Response> =>
    fetch(url, { method: "POST", headers: { ...headers, ...own }, body });
  const first = await post(BODY);
  assert.equal(await first.text(), ANSWER);
  const startSeconds = (performance.now() - started) / 1000;

  assert(
    [400, 422].includes((await post('{"sku":"a","quantity":0}')).status),
    "an invalid body must be refused",
  );
  if (ready.key) {
    assert(first.headers.has("x-ratelimit-remaining"), "the request must be counted");
    assert.equal((await post(BODY, { authorization: "Bearer wrong" })).status, 401);
  }
  return {
    url,
    headers,
    startSeconds,
    async memory() {
      child.send("memory");
      return (await once(child, "message"))[0];
    },
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}

/** Runs `work` with a database and a Redis prefix of its own, and stops the servers that it launches. */
export async function withServers(work: (launch: Launch) => Promise<void>): Promise<void> {
  const { DATABASE_URL, REDIS_URL } = process.env;
  assert(DATABASE_URL && REDIS_URL, "This benchmark needs DATABASE_URL and REDIS_URL.");
  buildSync({
    entryPoints: [packageFile("bench/servers/main.ts")],
    outdir: BUILT,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  const name = `specbound_bench_${randomBytes(6).toString("hex")}`;
  const admin = new pg.Client(DATABASE_URL);
  await admin.connect();
  await admin.query(`create database ${name}`);
  const stores = {
    databaseUrl: Object.assign(new URL(DATABASE_URL), { pathname: name }).href,
    redisUrl: REDIS_URL,
    redisPrefix: name,
  };
  const launched: Running[] = [];
  try {
    await work(async (stack, size) => {
      const server = await launch({ stack, size, ...stores });
      launched.push(server);
      return server;
    });
  } finally {
    await Promise.all(launched.map((server) => server.stop()));
    await admin.query(`drop database ${name} with (force)`).finally(() => admin.end());
    const redis = new Redis(REDIS_URL);
    for (const key of await redis.keys(`${name}*`)) await redis.del(key);
    redis.disconnect();
  }
}
