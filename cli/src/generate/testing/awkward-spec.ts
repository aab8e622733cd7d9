import { jsonOf, ref, specWith } from "./generated.js";

/** Text that would run, or fail to compile, if it got out of a comment, a string or a template. */
export const HOSTILE = `*/ throw 1; /* \`\${process.exit()}\` "'\\ \u2028\u202e\0\r\n@ts-expect-error biome-ignore all`;

const IDS = [
  ...["a", "a.b", "a.name", "a.length", "a/b", "then", "x.then", "toJSON", "constructor", "__proto__"],
  ...["new", "delete", "class.default", "list-pets", "listPets", "listPets", "2fa", "...", "größe", HOSTILE],
];

const NAMES = [
  ...[
    "Error",
    "File",
    "Blob",
    "Record",
    "Promise",
    "Object",
    "ApiError",
    "Operations",
    "Handlers",
    "AParams",
  ],
  ...["pet-food", "PetFood", "pet_food", "string", "class", "2fa", "-", "注文", "__proto__", "constructor"],
];

const entries = <T>(keys: string[], value: (key: string) => T) =>
  Object.fromEntries(keys.map((key) => [key, value(key)]));

/** A valid document with every name and shape that tends to break generated code. */
export const awkwardSpec = specWith(
  {
    ...Object.fromEntries(
      IDS.map((operationId, index) => [
        `/op${index}`,
        { get: { operationId, summary: HOSTILE, responses: { 200: jsonOf(ref("Text")) } } },
      ]),
    ),
    "/bodies": {
      get: {
        operationId: "search",
        security: [{ [HOSTILE]: [] }],
        parameters: [{ name: HOSTILE, in: "query", required: true, schema: {} }],
        requestBody: { ...jsonOf({ type: "object" }), required: true },
      },
      put: { operationId: "yaml", requestBody: { required: true, content: { "application/x-yaml": {} } } },
      post: {
        operationId: "parts",
        requestBody: {
          required: true,
          content: { "multipart/form-data": { schema: { type: "string", format: "binary" } } },
        },
      },
    },
    "/pets/{pet-id}/{undeclared}": {
      parameters: [{ name: "pet-id", in: "path", required: true, schema: { type: "integer" } }],
      get: {
        parameters: [HOSTILE, "__proto__"].map((name) => ({ name, in: "query", explode: false, schema: {} })),
        responses: { "2XX": jsonOf({ type: "object", properties: { inner: { type: "string" } } }) },
      },
      put: {
        security: [{ [HOSTILE]: [HOSTILE] }],
        requestBody: jsonOf({
          $ref: "#/paths/~1pets~1%7Bpet-id%7D~1%7Bundeclared%7D/get/responses/2XX/content/application~1json/schema",
        }),
        responses: { default: jsonOf(ref("Pet")) },
      },
      post: { requestBody: { content: { "application/octet-stream": {} } } },
    },
  },
  {
    info: { title: HOSTILE, version: HOSTILE },
    components: {
      securitySchemes: { [HOSTILE]: { type: "apiKey", in: "query", name: HOSTILE } },
      schemas: {
        ...entries(NAMES, () => ({ type: "object", properties: { size: { type: "integer" } } })),
        Text: {
          description: HOSTILE,
          properties: entries([HOSTILE, "__proto__", "constructor", "new", "", "1"], () => ({
            description: "@ts-expect-error",
            enum: [HOSTILE, -1.5, null, [1], { "a b": {} }],
            default: HOSTILE,
          })),
        },
        Pet: {
          type: "object",
          required: ["name"],
          properties: { name: { type: "string" } },
          oneOf: [ref("Cat"), ref("Dog")],
          discriminator: { propertyName: "kind", mapping: { cat: "Cat" } },
        },
        Cat: { allOf: [ref("Pet"), { required: ["lives"], properties: { lives: { type: "integer" } } }] },
        Dog: { allOf: [ref("Pet"), { required: ["owner"], properties: { owner: ref("Pet") } }] },
        Ping: { anyOf: [ref("Pong"), { type: "string" }] },
        Pong: { anyOf: [ref("Ping"), { type: "number" }, { type: "array", items: ref("Ping") }] },
        Hen: { allOf: [ref("Egg"), { properties: { hen: { type: "string" } } }] },
        Egg: { allOf: [ref("Hen"), { properties: { egg: { type: "string" } } }] },
        Tree: {
          properties: { child: { allOf: [ref("Tree"), { required: ["child"] }] } },
          additionalProperties: ref("Tree"),
        },
        Point: {
          type: "array",
          prefixItems: [{ type: ["number", "null"] }, ref("Point")],
          minItems: 1,
          items: false,
        },
        Anchored: { $anchor: "anchored", type: "array", items: { $ref: "#anchored" } },
        Anything: true,
        Nothing: false,
      },
    },
  },
);
