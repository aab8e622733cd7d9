import { syntheticSpec } from "../synthetic-spec.js";

const ROW = {
  id: { type: "integer" },
  sku: { type: "string" },
  name: { type: "string" },
  price: { type: "number" },
  inStock: { type: "boolean" },
  createdAt: { type: "string" },
  tags: { type: "array", items: { type: "string" } },
};

const LIST_PATH = {
  get: {
    operationId: "things.list",
    "x-scopes": ["things:write"],
    responses: {
      200: {
        description: "The things.",
        content: {
          "application/json": {
            schema: {
              type: "object",
              properties: { data: { type: "array", items: { type: "object", properties: ROW } } },
            },
          },
        },
      },
    },
  },
};

export function specWithList(size: number): Record<string, unknown> {
  const spec = syntheticSpec(size);
  return { ...spec, paths: Object.assign({ "/list": LIST_PATH }, spec.paths) };
}

const declared = Array.from({ length: 100 }, (_, id) => ({
  id,
  sku: `MUG-${id}`,
  name: `A stoneware mug in glaze number ${id}`,
  price: 12.5 + id,
  inStock: id % 3 > 0,
  createdAt: new Date(id * 86_400_000).toISOString(),
  tags: ["gift", "fragile"],
}));

/** What the handlers give: rows with a column that the schema does not declare. */
export const LIST = { data: declared.map((row) => ({ ...row, cost: 4 })) };
export const LIST_ANSWER = JSON.stringify({ data: declared });
