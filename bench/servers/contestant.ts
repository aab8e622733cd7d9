import type { RequestListener } from "node:http";

export type Stack =
  | "specbound on node:http"
  | "specbound on Express"
  | "specbound on Hono"
  | "Fastify stack"
  | "Fastify, no policies"
  | "Express stack"
  | "bare transaction";

export interface Setting {
  readonly stack: Stack;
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
