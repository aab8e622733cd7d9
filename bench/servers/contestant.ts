import type { RequestListener } from "node:http";

export interface Setting {
  readonly stack: "specbound on node:http" | "specbound on Express" | "stock stack" | "Fastify, no policies";
  readonly size: number;
  readonly databaseUrl: string;
  readonly redisUrl: string;
  readonly redisPrefix: string;
}

/** A server under test, and a key that it accepts. */
export interface Contestant {
  readonly listener: RequestListener;
  readonly key: string;
}
