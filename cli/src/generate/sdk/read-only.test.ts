import { expect, test } from "vitest";
import { generatedSdk, jsonOf, ref, specWith } from "../testing/generated.js";

const text = { type: "string" };
const id = { ...text, readOnly: true };
const object = (properties: object, more: object = {}) => ({ type: "object", properties, ...more });

const schemas = {
  Item: object({ id, name: text }),
  Tree: object({ id, below: { type: "array", items: ref("Tree") } }),
  Pet: object({ kind: text }, { discriminator: { propertyName: "kind" } }),
  Cat: { allOf: [ref("Pet"), object({ chip: id })] },
  Dog: { allOf: [ref("Pet"), object({ chip: text })] },
};
const [fetched, kept] = [{ id: "1", name: "a" }, { name: "a" }];
const tagged = (kind: string, n: object) => object({ kind: { const: kind }, n });

const CASES: [string, object, unknown, unknown][] = [
  [
    "through recursion",
    ref("Tree"),
    { id: "1", below: [{ id: "2", below: [] }] },
    { below: [{ below: [] }] },
  ],
  ["beside null", object({ a: { anyOf: [ref("Item"), { type: "null" }] } }), { a: fetched }, { a: kept }],
  ["marked by a neighbour", { allOf: [ref("Item"), object({ name: { readOnly: true } })] }, fetched, {}],
  [
    "in a map, and not in its declared members",
    object({ raw: { type: "object" } }, { additionalProperties: ref("Item") }),
    { raw: fetched, a: fetched },
    { raw: fetched, a: kept },
  ],
  ["in a tuple", { prefixItems: [{}, ref("Item")] }, [fetched, fetched, fetched], [fetched, kept, fetched]],
  [
    "of the heir that is named",
    { type: "array", items: ref("Pet") },
    [
      { kind: "Cat", chip: "1" },
      { kind: "Dog", chip: "2" },
    ],
    [{ kind: "Cat" }, { kind: "Dog", chip: "2" }],
  ],
  [
    "of the branch that a constant picks",
    { type: "array", items: { oneOf: [tagged("a", id), tagged("b", text)] } },
    [
      { kind: "a", n: "1" },
      { kind: "b", n: "2" },
    ],
    [{ kind: "a" }, { kind: "b", n: "2" }],
  ],
  ["unless another branch takes them", { anyOf: [ref("Item"), object({ id: text })] }, fetched, fetched],
  ["unless any object will do", { anyOf: [ref("Item"), { type: "object" }] }, fetched, fetched],
  [
    "in lists of lists, beside what is absent",
    object({ a: { type: "array", items: { type: "array", items: ref("Item") } }, b: object({ id }) }),
    { a: [[fetched, null, { toJSON: () => fetched }]], c: fetched },
    { a: [[kept, null, kept]], c: fetched },
  ],
  [
    "of an object, and not of a list in its place",
    { anyOf: [ref("Item"), { type: "array", items: object({ id: text }) }] },
    [fetched],
    [fetched],
  ],
  [
    "of a list's items, and not of an object in its place",
    object({ a: { anyOf: [{ type: "array", items: ref("Item") }, object({ id: text })] } }),
    { a: fetched },
    { a: fetched },
  ],
  ["beside a toJSON that is data", ref("Item"), { ...fetched, toJSON: "yes" }, { ...kept, toJSON: "yes" }],
  ["of a class's JSON", ref("Item"), { toJSON: () => fetched }, kept],
];

test("a request leaves out readOnly properties, and the caller's value stays as it is", async () => {
  const paths = CASES.map(([, schema], index) => [
    `/${index}`,
    { put: { operationId: `put${index}`, requestBody: jsonOf(schema) } },
  ]);
  const { createClient } = await generatedSdk(
    specWith(Object.fromEntries(paths), { components: { schemas } }),
  );
  const api = createClient({
    baseUrl: "http://localhost",
    fetch: async (request: Request) => Response.json(await request.json()),
  });
  for (const [index, [name, , body, sent]] of CASES.entries())
    expect.soft(await api[`put${index}`]({ body }), name).toEqual(sent);
  expect(fetched).toEqual({ id: "1", name: "a" });
});

test("a form leaves them out too, and keeps its files", async () => {
  const schema = object({ id, file: { ...text, format: "binary" } });
  const put = { operationId: "put", requestBody: { content: { "multipart/form-data": { schema } } } };
  const { createClient } = await generatedSdk(specWith({ "/": { put } }));
  const fetch = async (request: Request) =>
    Response.json([...(await request.formData())].map(([name, value]) => [name, Object(value).size]));
  const body = { id: "1", file: new Blob(["abc"]) };
  expect(await createClient({ baseUrl: "http://localhost", fetch }).put({ body })).toEqual([["file", 3]]);
});
