import { hash, randomUUID } from "node:crypto";
import rateLimit from "@fastify/rate-limit";
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import glue from "fastify-openapi-glue";
import { Redis } from "ioredis";
import { pino } from "pino";
import type { Untyped } from "specbound/server";
import type { Contestant, Setting } from "./contestant.js";
import { LIST, specWithList } from "./list.js";

type SignedIn = FastifyRequest & { caller?: { readonly tenant: string; readonly scopes: readonly string[] } };

const create = ({ params, body }: { params: Untyped; body: Untyped }, reply: FastifyReply): void =>
  void reply.code(201).send({ id: params.id, sku: body.sku });
const list = (_request: unknown, reply: FastifyReply): void => void reply.send(LIST);

/** Hashed keys in memory, a scope, @fastify/rate-limit on auto-pipelined Redis and one log line. Gives the key. */
async function guard(app: FastifyInstance, { redisUrl, redisPrefix }: Setting): Promise<string> {
  const key = randomUUID();
  const callers = new Map([[hash("sha256", key), { tenant: "acme", scopes: ["things:write"] }]]);
  const log = pino();
  app.decorateRequest("caller");
  app.addHook("onRequest", (request: SignedIn, reply, next) => {
    reply.header("x-request-id", request.id);
    request.caller = callers.get(
      hash("sha256", request.headers.authorization?.slice("Bearer ".length) ?? ""),
    );
    if (request.caller?.scopes.includes("things:write")) next();
    else reply.code(request.caller ? 403 : 401).send({});
  });
  app.addHook("onResponse", ({ id, method, url, caller }: SignedIn, { statusCode, elapsedTime }, next) => {
    log.info({ id, method, url, status: statusCode, elapsedTime, tenant: caller?.tenant }, "request");
    next();
  });
  await app.register(rateLimit, {
    redis: new Redis(redisUrl, { enableAutoPipelining: true }),
    nameSpace: `${redisPrefix}:fastify:`,
    max: 1e9,
    timeWindow: 60_000,
    keyGenerator: ({ caller }: SignedIn) => caller?.tenant ?? "",
  });
  return key;
}

/** Fastify with fastify-openapi-glue: the fastest that a team would build by hand, or routing and validation alone. */
export async function start(setting: Setting): Promise<Contestant> {
  const isGuarded = setting.stack === "Fastify stack";
  const app = Fastify({ pluginTimeout: 120_000, genReqId: isGuarded ? () => randomUUID() : undefined });
  const key = isGuarded ? await guard(app, setting) : "";
  await app.register(glue, {
    specification: specWithList(setting.size),
    prefix: "v1",
    operationResolver: (id: string) => (id === "things.list" ? list : create),
  });
  await app.ready();
  return { listener: app.routing, key };
}
