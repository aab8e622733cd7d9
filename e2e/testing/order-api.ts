import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";

const json = { content: { "application/json": { schema: {} } } };
const responses = { default: { description: "Any answer", ...json } };

/** A small API with one operation for each policy, for tests that run it in processes of its own. */
export const spec = {
  openapi: "3.1.0",
  info: { title: "Orders", version: "1.0.0" },
  "x-specbound": {
    buckets: { fifty: { limit: 50, window: "1h" }, perKey: { limit: 1000, window: "1h", per: "key" } },
  },
  security: [{ key: [] }],
  paths: {
    "/me": { get: { operationId: "me", responses } },
    "/limited": { get: { operationId: "limited", "x-rate-limit": ["fifty", "perKey"], responses } },
    "/signed": { post: { operationId: "signed", security: [{ signed: [] }], responses } },
    "/orders": {
      get: { operationId: "count", responses },
      post: { operationId: "order", "x-idempotency": "required", requestBody: json, responses },
    },
  },
  components: {
    securitySchemes: {
      key: { type: "http", scheme: "bearer", "x-auth": "api-key" },
      signed: { type: "apiKey", in: "header", name: "x-signature", "x-auth": "signed-request" },
    },
  },
};

// Nothing in the table is unique, so a request that runs twice leaves two rows.
export const migrations = {
  "001-orders": { up: (db) => sql`create table orders (id serial, ref text not null)`.execute(db) },
};

const echo = ({ actor }) => ({ status: 200, body: actor });

export const handlers = {
  me: echo,
  limited: echo,
  signed: echo,
  count: async ({ db }) => ({ status: 200, body: await db.selectFrom("orders").select("ref").execute() }),
  async order({ body, db, log }) {
    log.warn({ ran: body.ref });
    const order = await db.insertInto("orders").values({ ref: body.ref }).returningAll().executeTakeFirst();
    await sleep(body.sleepMs ?? 0);
    if (body.fail) throw new Error("The handler was asked to fail.");
    return { status: 201, body: order };
  },
};

export const encryptionKey = Buffer.alloc(32, "test").toString("base64");
