import { describe, expect, it } from "vitest";
import { serve } from "../../testing/test-api.js";
import { json, openVersion, text } from "./testing/notes.js";

const integer = { type: "integer" };
const having = (properties, rest) => ({ type: "object", properties, ...rest });
const taking = (schema) => ({ requestBody: json(schema) });

/** What today's handler is given for a request to the older version. */
async function received(older, newer, init, { request, url = "/v1/notes", components } = {}) {
  const specOf = (version, base, fields) => {
    const spec = openVersion(version, base, { "POST /notes": { operationId: "op", ...fields } });
    return { ...spec, components: { ...spec.components, ...components } };
  };
  const { call } = await serve({
    spec: specOf("2.0.0", "/v2", newer),
    handlers: {
      op: ({ body, query, headers, cookies }) => ({ status: 200, body: { body, query, headers, cookies } }),
    },
    versions: [{ spec: specOf("1.0.0", "/v1", older), adapters: { op: { request } } }],
  });
  const { status, body } = await call(url, { method: "POST", ...init });
  expect(status).toBe(200);
  return body;
}

describe("what an older version does not declare", () => {
  const note = having({ text });
  const ranked = having({ text, rank: integer });
  const list = (items) => having({ notes: { type: "array", items } });

  it.each([
    ["has another type today", note, ranked, { text: "a", rank: "high", x: 1 }, { text: "a", x: 1 }],
    ["would set today's field", note, ranked, { rank: 1 }, {}],
    ["has a default today", note, having({ rank: { ...integer, default: 5 } }), { rank: 1 }, { rank: 5 }],
    ["is read-only today", note, having({ id: { readOnly: true } }), { id: 1 }, {}],
    ["is refused today", note, having({ text }, { additionalProperties: false }), { x: 1 }, {}],
    ["is in a list", list(note), list(ranked), { notes: [{ rank: "high" }] }, { notes: [{}] }],
  ])("is left out of the body if it %s", async (_, older, newer, sent, body) => {
    expect((await received(taking(older), taking(newer), { json: sent })).body).toEqual(body);
  });

  it.each([
    ["an object without properties", { type: "object" }],
    ["additionalProperties", having({ text }, { additionalProperties: integer })],
    ["required", having({ text }, { required: ["rank"] })],
  ])("stays if %s asks for it", async (_, older) => {
    const request = (input) => input;
    const { body } = await received(taking(older), taking(ranked), { json: { rank: 1 } }, { request });
    expect(body).toEqual({ rank: 1 });
  });

  const kind = (name, properties, rest) =>
    having({ kind: { const: name }, ...properties }, { required: ["kind"], ...rest });
  const closed = { additionalProperties: false };
  const either = (own, other = { rank: text }, rest = {}) => ({
    oneOf: [kind("a", own), kind("b", other, rest)],
  });
  const sent = { kind: "a", rank: "high" };

  it.each([
    ["another branch declares it", either({}), either({ rank: integer }), sent, { kind: "a" }],
    [
      "another branch is closed",
      either({}, {}, closed),
      either({ rank: integer }, {}, closed),
      sent,
      { kind: "a" },
    ],
    [
      "another branch declares it further down",
      either({ meta: note }, { meta: having({ rank: text }) }),
      either({ meta: ranked }, { meta: having({ rank: text }) }),
      { kind: "a", meta: { rank: "high" } },
      { kind: "a", meta: {} },
    ],
    ["today's branch ignores it too", either({}), either({}), sent, sent],
    [
      "its own branch declares it",
      either({}),
      either({ rank: integer }),
      { ...sent, kind: "b" },
      { ...sent, kind: "b" },
    ],
    [
      "a neighbour is only required",
      { ...note, required: ["x"] },
      having({ x: text, rank: integer }),
      { x: "a", rank: "high" },
      { x: "a" },
    ],
  ])("is judged by the branch that the value takes, if %s", async (_, older, newer, json, body) => {
    expect((await received(taking(older), taking(newer), { json })).body).toEqual(body);
  });

  it("does not include the properties of a parent's heirs", async () => {
    const pet = { $ref: "#/components/schemas/Pet" };
    const Pet = having({ kind: text }, { required: ["kind"], discriminator: { propertyName: "kind" } });
    const components = { schemas: { Pet, Cat: { allOf: [pet, having({ lives: integer })] } } };
    const cat = { kind: "Cat", lives: 9 };
    const options = { components, request: (input) => input };
    expect((await received(taking(pet), taking(pet), { json: cat }, options)).body).toEqual(cat);
  });

  it("neither overrides what an adapter gives nor follows an object that it moves", async () => {
    const newer = taking(having({ note: having({ content: text, rank: integer }) }));
    const request = ({ body: { text, ...rest }, ...input }) => ({
      ...input,
      body: { note: { content: text, ...rest } },
    });
    const sent = { json: { text: "a", content: 5, rank: "high", x: 1 } };
    expect((await received(taking(note), newer, sent, { request })).body).toEqual({
      note: { content: "a", x: 1 },
    });
  });

  it("is left out of parameters, headers and cookies", async () => {
    const filter = (schema) => ({ name: "filter", in: "query", style: "deepObject", explode: true, schema });
    const parameters = [
      filter(ranked),
      { name: "x-size", in: "header", required: true, schema: integer },
      { name: "seen", in: "cookie", schema: integer },
    ];
    const given = await received(
      { parameters: [filter(note)] },
      { parameters },
      { headers: { "x-size": "large", cookie: "seen=yes" } },
      {
        url: "/v1/notes?filter[text]=a&filter[rank]=high",
        request: (input) => ({ ...input, headers: { "x-size": 10, ...input.headers } }),
      },
    );
    expect([given.query, given.headers["x-size"], given.cookies]).toEqual([
      { filter: { text: "a" } },
      10,
      {},
    ]);
  });
});
