import { sql } from "kysely";
import type { HandlerContext, Untyped } from "specbound/server";
import type { Contestant, Setting } from "./contestant.js";
import { LIST, specWithList } from "./list.js";

type Input = HandlerContext & { path: Untyped; body: Untyped };

const create = ({ path, body }: Input) => ({ status: 201, body: { id: path.id, sku: body.sku } });

async function store(input: Input): Promise<ReturnType<typeof create>> {
  await input.db.insertInto("things").values({ sku: input.body.sku }).execute();
  return create(input);
}

/** The built package, with every default on, and `stripUndeclared`. */
export async function start({ stack, size, ...stores }: Setting): Promise<Contestant> {
  const { createApi }: typeof import("specbound/server") = await import(
    new URL("../../dist/server.js", import.meta.url).href
  );
  const handlers = Array.from({ length: size }, (_, index) => [
    `things${index}.create`,
    index === 0 ? store : create,
  ]);
  const api = await createApi({
    spec: specWithList(size),
    handlers: { ...Object.fromEntries(handlers), "things.list": () => ({ status: 200, body: LIST }) },
    stripUndeclared: true,
    migrations: {
      things: { up: async (db) => void (await sql`create table things (sku text)`.execute(db)) },
    },
    trustProxy: "loopback",
    ...stores,
  });
  const { secret } = await api.keys.create({ tenant: "acme", name: "bench", scopes: ["things:write"] });
  if (stack === "specbound on node:http") return { listener: api.handler, key: secret };
  if (stack === "specbound on Hono") {
    const [{ Hono }, { getRequestListener }] = await Promise.all([
      import("hono"),
      import("@hono/node-server"),
    ]);
    const app = new Hono().all("*", (c) => api.fetch(c.req.raw, c.env));
    return { listener: getRequestListener(app.fetch), key: secret };
  }
  const { default: express } = await import("express");
  return { listener: express().use(api.handler), key: secret };
}
