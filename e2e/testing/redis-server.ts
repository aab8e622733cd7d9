import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";
import { vi } from "vitest";

/** Tests that stop or flush Redis, or form a cluster, start their own and need the program for it. */
export const hasRedisServer = spawnSync("redis-server", ["--version"]).status === 0;

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startRedis(extraArguments = []) {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), "specbound-redis-"));
  let child;
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    async command(...args) {
      const client = new Redis(port, "127.0.0.1", { protocol: 2, retryStrategy: () => null }).on(
        "error",
        () => {},
      );
      return client.call(...args).finally(() => client.disconnect());
    },
    async start() {
      const settings = ["--port", port, "--bind", "127.0.0.1", "--save", "", "--dir", dir, ...extraArguments];
      child = spawn("redis-server", settings.map(String), { stdio: "ignore" });
      await vi.waitFor(() => redis.command("ping"), { timeout: 10_000 });
    },
    signal: (name) => child.kill(name),
    async stop() {
      if (child.kill("SIGKILL")) await once(child, "exit");
    },
    async remove() {
      await redis.stop();
      rmSync(dir, { recursive: true, force: true });
    },
  };
  await redis.start();
  return redis;
}

/** Three masters, each with a third of the slots. */
export async function startCluster() {
  const nodes = [];
  const busPorts = [];
  for (const first of [0, 5462, 10924]) {
    busPorts.push(await freePort());
    const node = await startRedis(["--cluster-enabled", "yes", "--cluster-port", busPorts.at(-1)]);
    nodes.push(node);
    await node.command("cluster", "addslotsrange", first, Math.min(first + 5461, 16383));
    if (first > 0) await node.command("cluster", "meet", "127.0.0.1", nodes[0].port, busPorts[0]);
  }
  const isFormed = async (node) => (await node.command("cluster", "info")).includes("cluster_state:ok");
  await vi.waitUntil(async () => (await Promise.all(nodes.map(isFormed))).every(Boolean), {
    timeout: 30_000,
    interval: 200,
  });
  return {
    nodes,
    url: `redis+cluster://${nodes.map(({ port }) => `127.0.0.1:${port}`).join(",")}`,
    remove: () => Promise.all(nodes.map((node) => node.remove())),
  };
}
