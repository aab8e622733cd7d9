import Fastify, { type FastifyReply } from "fastify";
import glue from "fastify-openapi-glue";
import type { Untyped } from "specbound/server";
import { syntheticSpec } from "../synthetic-spec.js";
import type { Contestant, Setting } from "./contestant.js";

/** Routing and validation alone: no key, scope, limit or log. */
export async function start({ size }: Setting): Promise<Contestant> {
  const create = ({ params, body }: { params: Untyped; body: Untyped }, reply: FastifyReply): void =>
    void reply.code(201).send({ id: params.id, sku: body.sku });
  const app = Fastify({ pluginTimeout: 120_000 });
  await app.register(glue, {
    specification: syntheticSpec(size),
    prefix: "v1",
    operationResolver: () => create,
  });
  await app.ready();
  return { listener: app.routing, key: "" };
}
