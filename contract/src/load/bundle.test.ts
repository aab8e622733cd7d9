import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { HEAD, loadFiles, refusal } from "./testing/load-files.js";

const schemas = (entries: string) => `${HEAD}components:\n  schemas:\n${entries.replace(/^/gm, "    ")}`;
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe("a spec over several files", () => {
  const files = {
    "mes spécs/api.yaml": `${HEAD}paths:
  /orders: { $ref: ./paths/orders.yaml }
  /copy:
    get:
      description: { $ref: notes.md }
      responses:
        200: { $ref: "#/paths/~1orders/get/responses/200" }
components:
  schemas:
    Order: { $ref: "./sché mas/order.yaml" }
`,
    "mes spécs/notes.md": "# Notes: *all*\n",
    "mes spécs/paths/orders.yaml": `get:
  parameters:
    - $ref: ../shared.yaml#/Limit
  responses:
    200:
      description: Fine
      content:
        application/json:
          schema: { $ref: ../sch%C3%A9%20mas/order.yaml }
`,
    "mes spécs/shared.yaml": "Unused: { $ref: gone.yaml }\nLimit:\n  name: limit\n  in: query",
    "mes spécs/sché mas/order.yaml": "properties:\n  id: { type: string }\n  line: { $ref: line.json }",
    "mes spécs/sché mas/line.json": `{"properties": {\n"order": {"$ref": "order.yaml"},\n"id": {"$ref": "order.yaml#/properties/id"}}}`,
  };

  test("becomes one document that keeps the designer's names", async () => {
    const { document, contract, files: read } = await loadFiles(files);
    expect(document.components).toEqual({
      schemas: {
        Order: { properties: { id: { type: "string" }, line: ref("line") } },
        line: { properties: { order: ref("Order"), id: ref("Order/properties/id") } },
      },
      parameters: { Limit: { name: "limit", in: "query" } },
    });
    const [orders, copy] = contract.operations;
    expect(orders.responses[0].content[0].schema).toEqual(ref("Order"));
    expect(copy.responses[0].at).toEqual(["paths", "/orders", "get", "responses", "200"]);
    expect(copy.definition.description).toBe("# Notes: *all*\n");
    expect(read).toHaveLength(6);
    expect(read[0]).toMatch(/mes spécs.api\.yaml$/);
  });

  test("knows where each part was written", async () => {
    const { lineOf, pathInFile } = await loadFiles(files);
    const inLine = ["components", "schemas", "line", "properties", "id"];
    expect(lineOf("paths", "/orders", "get", "parameters", 0)).toBe("mes spécs/paths/orders.yaml:3");
    expect(lineOf("components", "parameters", "Limit", "in")).toBe("mes spécs/shared.yaml:4");
    expect(lineOf(...inLine, "missing")).toBe("mes spécs/sché mas/line.json:3");
    expect(pathInFile(inLine)).toEqual(["properties", "id"]);
  });
});

test("names that clash are told apart by their folder, then by a number", async () => {
  const { document } = await loadFiles({
    "a.yaml": schemas(
      "Address: { const: own }\nAll: { anyOf: [$ref: bill/Address.yaml, $ref: old/bill/Address.yaml, $ref: user/index.yaml] }",
    ),
    "bill/Address.yaml": "const: new",
    "old/bill/Address.yaml": "const: old",
    "user/index.yaml": "const: user",
  });
  expect(document.components.schemas).toEqual({
    Address: { const: "own" },
    All: { anyOf: [ref("bill-Address"), ref("Address-2"), ref("user")] },
    "bill-Address": { const: "new" },
    "Address-2": { const: "old" },
    user: { const: "user" },
  });
});

test("no name comes from the folder that the spec is checked out in", async () => {
  const { document } = await loadFiles({
    "checkout/a.yaml": schemas("Pet: { anyOf: [$ref: Pet.yaml, $ref: index.yaml] }"),
    "checkout/Pet.yaml": "{}",
    "checkout/index.yaml": "{}",
  });
  expect(Object.keys(document.components.schemas)).toEqual(["Pet", "Pet-2", "index"]);
});

test("whole sections, operations and our extensions may stand in other files", async () => {
  const { document, contract, lineOf } = await loadFiles({
    "a.yaml": `${HEAD}x-specbound: { $ref: policy.yaml }\npaths: { $ref: paths.yaml }\ncomponents: { schemas: { $ref: all.yaml } }`,
    "policy.yaml": "buckets: { default: &b { $ref: '#/buckets/other' }, other: { limit: 5, window: 1m } }",
    "paths.yaml": "/a: { $ref: item.yaml }\n/b:\n  $ref: item.yaml\n  summary: Second",
    "item.yaml": "get: { $ref: get.yaml }\nsummary: First",
    "get.yaml": "parameters: [{ name: q, in: query, schema: { $ref: 'a.yaml#/components/schemas/Pet' } }]",
    "all.yaml": "Alias: { $ref: '#/Pet' }\nPet: { $ref: pet.yaml }",
    "pet.yaml": "type: object",
  });
  expect(document.components.schemas).toEqual({ Alias: ref("Pet"), Pet: { type: "object" } });
  expect(
    contract.operations.map(({ label, buckets, parameters }) => [
      label,
      buckets[0].limit,
      parameters[0].schema,
    ]),
  ).toEqual([
    ["GET /a", 5, ref("Pet")],
    ["GET /b", 5, ref("Pet")],
  ]);
  expect([lineOf("paths", "/a", "summary"), lineOf("paths", "/b", "summary")]).toEqual([
    "item.yaml:2",
    "paths.yaml:4",
  ]);
});

test("a discriminator may map to files, pointers and names", async () => {
  const { document } = await loadFiles({
    "a.yaml": schemas(
      "Pet: { discriminator: { propertyName: k, mapping: { d: Dog.yaml, c: ./cat.yaml, f: Fish } } }\nCat: { $ref: cat.yaml }\nFish: {}",
    ),
    "Dog.yaml": "title: Dog",
    "cat.yaml": "title: Cat",
  });
  const { Pet, Dog } = document.components.schemas;
  expect(Pet.discriminator.mapping).toEqual({ d: ref("Dog").$ref, c: ref("Cat").$ref, f: "Fish" });
  expect(Dog).toEqual({ title: "Dog" });
});

test("$anchor, $id and $defs become plain pointers", async () => {
  const { document } = await loadFiles({
    "a.yaml": schemas(`A:
  anyOf: [$ref: "#named", $ref: "urn:shop:far", $ref: "b.yaml#inner", $ref: "https://example.com/c#/$defs/x"]
B: { $anchor: named }
C:
  $id: https://example.com/c
  $defs: { x: { type: string } }
  anyOf: [$ref: "#/$defs/x", $ref: "#/components/schemas/B", $ref: "#"]
D: { $ref: b.yaml }`),
    "b.yaml": "$id: urn:shop:far\nitems: { $ref: '#/$defs/y' }\n$defs: { y: { $anchor: inner } }",
  });
  expect(document.components.schemas).toEqual({
    A: { anyOf: [ref("B"), ref("D"), ref("D/$defs/y"), ref("C/$defs/x")] },
    B: {},
    C: { $defs: { x: { type: "string" } }, anyOf: [ref("C/$defs/x"), ref("B"), ref("C")] },
    D: { items: ref("D/$defs/y"), $defs: { y: {} } },
  });
});

test("a $ref in data, and a property of that name, are not references", async () => {
  const data = { $ref: "gone.yaml" };
  const schema = {
    example: data,
    default: data,
    const: data,
    enum: [data],
    examples: [data],
    "x-other": data,
  };
  const { document } = await loadFiles({
    "a.yaml": schemas("A: { $ref: b.json }"),
    "b.json": JSON.stringify({ ...schema, properties: { $ref: { type: "string" }, example: { $ref: "#" } } }),
  });
  expect(document.components.schemas.A).toEqual({
    ...schema,
    properties: { $ref: { type: "string" }, example: ref("A") },
  });
});

test("other tools' extensions are bundled too, without giving a schema its home", async () => {
  const { document } = await loadFiles({
    "a.yaml": `x-hook: { $ref: hook.yaml }\n${schemas("A: { items: { $ref: b.yaml } }")}`,
    "hook.yaml": "body: { $ref: b.yaml }\nsample: { $ref: call.js }",
    "call.js": "call({ a: 1 }): ]",
    "b.yaml": "type: string",
  });
  expect(document["x-hook"]).toEqual({ body: ref("b"), sample: { $ref: "call.js" } });
  expect(document.components.schemas.b).toEqual({ type: "string" });
});

test.each([
  [
    { "a.yaml": schemas("Order: {}\nA: { $ref: '#/components/schemas/Ordr' }") },
    /^a.yaml:7: \$ref "#\/components\/schemas\/Ordr" points at nothing.*Did you mean "Order"\?/,
  ],
  [
    { "a.yaml": schemas("A: { $ref: d/b.yaml }"), "d/b.yaml": "\nitems: { $ref: c.yaml }" },
    /^d\/b.yaml:2: .*d\/c.yaml does not exist/,
  ],
  [{ "a.yaml": schemas("A: { $ref: b.yaml }"), "b.yaml": "a: 1\na: 2" }, /^b.yaml:2: duplicate key/],
  [
    { "a.yaml": schemas("A: { $ref: b.yaml }"), "b.yaml": "not: { $ref: '#/components/schemas/A' }" },
    /looks in its own file/,
  ],
  [{ "a.yaml": schemas("A:\n  $ref: #/components/schemas/B") }, /^a.yaml:7: .*# starts a comment/],
  [{ "a.yaml": schemas("A: { $ref: '#/info/title' }") }, /^a.yaml:6: .*points at no schema/],
  [{ "a.yaml": schemas("A: { $ref: '#/components/constructor' }") }, /points at nothing/],
  [{ "a.yaml": schemas("A: { $ref: '#nobody' }") }, /has no \$anchor "nobody"/],
  [{ "a.yaml": schemas("A: { $ref: 'a%2Fb.yaml' }") }, /^a.yaml:6: .*no valid path/],
  [
    { "a.yaml": schemas("A: { $ref: b.yaml }"), "b.yaml": "$ref: c.yaml", "c.yaml": "$ref: b.yaml" },
    /leads back to itself/,
  ],
  [{ "a.yaml": schemas("A: { $ref: '#/components/schemas/A/not' }") }, /leads back to itself/],
  [
    { "a.yaml": `${HEAD}x-specbound: { $ref: b.yaml }`, "b.yaml": "a: { $ref: b.yaml }" },
    /^b.yaml:1: .*contains it/,
  ],
])("a broken reference gets file, line and cause: %j", async (files, message) => {
  expect(await refusal(files)).toMatch(message);
});

describe("remote references", () => {
  async function serve(pages: Record<string, string>) {
    const requested: string[] = [];
    const server = createServer(({ url = "" }, response) => {
      requested.push(url);
      response.writeHead(pages[url] ? 200 : 404, { connection: "close" }).end(pages[url]);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const origin = `http://127.0.0.1:${server.address().port}`;
    return {
      requested,
      origin,
      to: (path: string) => ({ "a.yaml": schemas(`A: { $ref: "${origin}${path}" }`) }),
    };
  }

  test("are fetched only when asked for", async () => {
    const { requested, origin, to } = await serve({
      "/b.yaml": "items: { $ref: c.yaml }",
      "/c.yaml": "type: string",
    });
    expect(await refusal(to("/b.yaml"))).toMatch(/^a.yaml:6: .*Pass --allow-remote/);
    expect(requested).toEqual([]);
    const { document, lineOf } = await loadFiles(to("/b.yaml"), { allowRemote: true });
    expect(document.components.schemas).toEqual({ A: { items: ref("c") }, c: { type: "string" } });
    expect(lineOf("components", "schemas", "c")).toBe(`${origin}/c.yaml:1`);
  });

  test("name a failure without the URL's query, and cannot reach local files", async () => {
    const { to } = await serve({ "/b.yaml": "items: { $ref: 'file:///project/a.yaml#/info' }" });
    const missing = await refusal(to("/gone.yaml?token=secret"), { allowRemote: true });
    expect(missing).toContain("status 404");
    expect(missing).not.toContain("secret");
    expect(await refusal(to("/b.yaml"), { allowRemote: true })).toContain("a file on another machine");
  });
});
