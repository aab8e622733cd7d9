import { createServer } from "node:http";
import type { Setting, Stack } from "./contestant.js";

// One contestant in a process of its own. It reports when it listens, and its memory whenever it is asked.

const STACKS = {
  "specbound on node:http": () => import("./specbound.js"),
  "specbound on Express": () => import("./specbound.js"),
  "specbound on Hono": () => import("./specbound.js"),
  "Express stack": () => import("./express.js"),
  "bare transaction": () => import("./bare-transaction.js"),
  "Fastify stack": () => import("./fastify.js"),
  "Fastify, no policies": () => import("./fastify.js"),
} satisfies Record<Stack, unknown>;

const setting: Setting = JSON.parse(process.argv[2] ?? "");
const { listener, key } = await (await STACKS[setting.stack]()).start(setting);
const server = createServer(listener).listen(0, "127.0.0.1", () =>
  process.send?.({ address: server.address(), key }),
);
process.on("disconnect", () => process.exit());
process.on("message", () => {
  globalThis.gc?.();
  process.send?.(process.memoryUsage());
});
