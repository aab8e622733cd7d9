import { hash, randomUUID } from "node:crypto";
import express, { type ErrorRequestHandler, type RequestHandler } from "express";
import { middleware } from "express-openapi-validator";
import { Redis } from "ioredis";
import pg from "pg";
import { pino } from "pino";
import { RateLimiterRedis } from "rate-limiter-flexible";
import type { Untyped } from "specbound/server";
import { syntheticSpec } from "../synthetic-spec.js";
import type { Contestant, Setting } from "./contestant.js";

const LIMIT = 1e9;

/** What a team most often builds by hand: Express, a key look-up, rate-limiter-flexible, express-openapi-validator and pino. */
export async function start({ size, databaseUrl, redisUrl, redisPrefix }: Setting): Promise<Contestant> {
  const pool = new pg.Pool({ connectionString: databaseUrl });
  const key = randomUUID();
  await pool.query(
    "create table if not exists stock_keys (hash text primary key, tenant text, scopes text[])",
  );
  await pool.query("insert into stock_keys values ($1, 'acme', '{things:write}')", [hash("sha256", key)]);
  const limiter = new RateLimiterRedis({
    storeClient: new Redis(redisUrl),
    keyPrefix: `${redisPrefix}:stock`,
    points: LIMIT,
    duration: 60,
  });
  const log = pino();

  const logged: RequestHandler = ({ method, path }, response, next) => {
    const [requestId, started] = [randomUUID(), performance.now()];
    response.setHeader("x-request-id", requestId).on("finish", () => {
      log.info(
        { requestId, method, path, status: response.statusCode, durationMs: performance.now() - started },
        "request",
      );
    });
    next();
  };
  const guarded: RequestHandler = async ({ headers }, response, next) => {
    const presented = hash("sha256", headers.authorization?.slice("Bearer ".length) ?? "");
    const [caller] = (await pool.query("select tenant, scopes from stock_keys where hash = $1", [presented]))
      .rows;
    if (!caller) return void response.status(401).json({});
    const { remainingPoints, msBeforeNext } = await limiter.consume(caller.tenant);
    response.set({
      "x-ratelimit-limit": LIMIT,
      "x-ratelimit-remaining": remainingPoints,
      "x-ratelimit-reset": Math.ceil((Date.now() + msBeforeNext) / 1000),
    });
    if (caller.scopes.includes("things:write")) next();
    else response.status(403).json({});
  };
  const refused: ErrorRequestHandler = (error, _request, response, _next) =>
    void response.status(error.status ?? 500).json({});

  const apiSpec: Untyped = syntheticSpec(size);
  const app = express().use(
    logged,
    guarded,
    express.json(),
    middleware({ apiSpec, validateSecurity: false }),
  );
  for (let index = 0; index < size; index++) {
    app.post(
      `/v1/things${index}/:id`,
      ({ params, body }, response) =>
        void response.status(201).json({ id: Number(params.id), sku: body.sku }),
    );
  }
  return { listener: app.use(refused), key };
}
