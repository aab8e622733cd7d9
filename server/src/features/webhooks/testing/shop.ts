import { randomUUID } from "node:crypto";
import { keyedSpec } from "../../../testing/test-api.js";

const event = (type, data, more = {}) => ({
  post: {
    ...more,
    requestBody: {
      content: {
        "application/json": {
          schema: { type: "object", required: ["type", "data"], properties: { type: { const: type }, data } },
        },
      },
    },
  },
});

const order = {
  type: "object",
  required: ["id"],
  properties: { id: { type: "integer", readOnly: true }, pin: { type: "string", writeOnly: true }, note: {} },
};

export const spec = {
  ...keyedSpec(
    {
      "POST /orders": { operationId: "idempotent", "x-idempotency": "optional" },
      "POST /plain": { operationId: "plain" },
      "POST /open": { operationId: "open", security: [] },
    },
    { hideInternal: true },
  ),
  webhooks: {
    "order.created": event("order.created", order, { "x-scopes": ["orders:read"] }),
    "order.paid": event("order.paid", order),
    "order.flagged": event("order.flagged", order, { "x-internal": true }),
    legacy: event("other", order),
  },
};

export const encryptionKey = Buffer.alloc(32, 7).toString("base64");

export const created = (id = 1) => ({ type: "order.created", data: { id } });

/** Options for an API that only queues, and whose handlers all run `handler.current`. */
export function shop({ webhooks = {}, ...options } = {}, handler = {}) {
  const run = async (input) => ({ status: 200, body: (await handler.current(input)) ?? {} });
  return {
    spec,
    handlers: { idempotent: run, plain: run, open: run },
    encryptionKey,
    webhooks: { allowAddresses: ["127.0.0.1"], deliver: false, ...webhooks },
    ...options,
  };
}

/** An endpoint of a new tenant. */
export async function subscribe({ webhooks }, url, more = {}) {
  const endpoint = await webhooks.endpoints.create({ tenant: randomUUID(), url, ...more });
  const { id, tenant, environment } = endpoint;
  return {
    ...endpoint,
    emit: (event = created()) => webhooks.emit({ tenant, environment }, event),
    deliveries: async () => (await webhooks.deliveries.list(id, { limit: 100 })).data,
    read: () => webhooks.endpoints.get(id),
  };
}
