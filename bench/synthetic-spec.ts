const json = (schema: object): object => ({ "application/json": { schema } });

function itemSchema(maxQuantity: number): object {
  return {
    type: "object",
    additionalProperties: false,
    required: ["sku", "quantity"],
    properties: {
      sku: { type: "string", minLength: 1, maxLength: 40 },
      quantity: { type: "integer", minimum: 1, maximum: maxQuantity },
      note: { type: "string", maxLength: 200 },
      tags: { type: "array", maxItems: 10, items: { type: "string", enum: ["gift", "rush", "fragile"] } },
    },
  };
}

/**
 * An API of `size` like operations, `POST /v1/things<n>/{id}`, each with a schema of its own, behind a key, a
 * scope and a limit. The first is idempotent. A lower `maxQuantity` is a breaking change to every one.
 */
export function syntheticSpec(size: number, maxQuantity = 100): Record<string, unknown> {
  const numbers = Array.from({ length: size }, (_, index) => index);
  const operation = (index: number): object => ({
    operationId: `things${index}.create`,
    summary: "Create a thing",
    description: "Creates a thing.",
    "x-scopes": ["things:write"],
    ...(index === 0 && { "x-idempotency": "required" }),
    parameters: [
      { name: "id", in: "path", required: true, description: "Its id.", schema: { type: "integer" } },
    ],
    requestBody: { required: true, content: json({ $ref: `#/components/schemas/Thing${index}` }) },
    responses: {
      201: {
        description: "Created.",
        content: json({ type: "object", properties: { id: { type: "integer" }, sku: { type: "string" } } }),
      },
    },
  });
  return {
    openapi: "3.0.3",
    info: { title: "Things", version: "1.0.0", description: "An API to measure with." },
    servers: [{ url: "/v1" }],
    "x-specbound": {
      scopes: { "things:write": "Create things" },
      buckets: { default: { limit: 1e9, window: "60s" } },
    },
    security: [{ key: [] }],
    paths: Object.fromEntries(numbers.map((index) => [`/things${index}/{id}`, { post: operation(index) }])),
    components: {
      securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } },
      schemas: Object.fromEntries(numbers.map((index) => [`Thing${index}`, itemSchema(maxQuantity)])),
    },
  };
}
