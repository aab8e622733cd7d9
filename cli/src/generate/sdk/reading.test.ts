import { expect, test } from "vitest";
import { generatedSdk, ref, specWith } from "../testing/generated.js";

const text = { type: "string" };
const file = { ...text, format: "binary" };
const record = { type: "object", properties: { n: { type: "integer" } } };
const PNG = Buffer.from("89504e470d0a1a0aff00", "hex");
const EURO = Buffer.from([0x80, 0xe9]);

const as = (content: Record<string, object>) => ({
  description: "A body",
  content: Object.fromEntries(Object.entries(content).map(([type, schema]) => [type, { schema }])),
});
const JSON_TYPE = "application/json";
const RESPONSES = {
  undeclared: { 200: { description: "A body" } },
  untyped: { 200: as({ [JSON_TYPE]: {} }) },
  springBody: { 200: as({ "*/*": { type: "object" } }) },
  springBytes: { 200: as({ "*/*": { type: "array", items: { ...text, format: "byte" } } }) },
  nestFile: { 200: as({ [JSON_TYPE]: { type: "object", properties: {} } }) },
  anyRecord: { 200: as({ "*/*": record }) },
  fileAsJson: { 200: as({ [JSON_TYPE]: { allOf: [file] } }) },
  fileAsText: { 200: as({ "text/csv": { anyOf: [file, { type: "null" }] } }) },
  fileByContent: { 200: as({ [JSON_TYPE]: { ...text, contentMediaType: "image/png" } }) },
  htmlInJson: { 200: as({ [JSON_TYPE]: { ...text, contentMediaType: "text/html" } }) },
  csv: { 200: as({ "text/csv": text }) },
  word: { 200: as({ [JSON_TYPE]: { enum: ["a", "7", null] } }) },
  anyWord: { 200: as({ "*/*": text }) },
  anyBytes: { 200: as({ "*/*": { ...text, format: "byte" } }) },
  fileOrLater: { 200: as({ [JSON_TYPE]: file }), 202: as({ [JSON_TYPE]: record }) },
  recordOrFile: { 200: as({ [JSON_TYPE]: record, "application/octet-stream": file }) },
};

type Row = [keyof typeof RESPONSES, type: string, body: string | Buffer, expected: unknown, status?: number];
const ROWS: Row[] = [
  ["undeclared", "image/png", PNG, PNG],
  ["undeclared", "", PNG, PNG],
  ["undeclared", "text/plain", EURO, EURO],
  ["undeclared", "text/plain; charset=windows-1252", EURO, "€é"],
  ["undeclared", "text/html", "12", "12"],
  ["undeclared", "application/hal+json", "12", 12],
  ["undeclared", "", "[1]", [1]],
  ["undeclared", "text/html", "", undefined],
  ["untyped", "image/png", PNG, PNG],
  ["untyped", "text/plain", "[1]", [1]],
  ["untyped", "text/html", "<p>", "INVALID_RESPONSE"],
  ["springBody", "image/png", PNG, PNG],
  ["springBody", JSON_TYPE, "{}", {}],
  ["springBytes", "application/octet-stream", PNG, PNG],
  ["springBytes", JSON_TYPE, '["AA=="]', ["AA=="]],
  ["nestFile", "application/pdf", PNG, PNG],
  ["anyRecord", "image/png", PNG, "INVALID_RESPONSE"],
  ["fileAsJson", JSON_TYPE, "{ }", Buffer.from("{ }")],
  ["fileAsText", "text/csv", EURO, EURO],
  ["fileByContent", "image/png", PNG, PNG],
  ["htmlInJson", JSON_TYPE, '"<p>"', "<p>"],
  ["csv", 'Text/CSV; Charset="UTF-16LE"', Buffer.from("é", "utf16le"), "é"],
  ["csv", "text/csv; charset=utf8mb4", "é", "é"],
  ["csv", "text/csv", EURO, "INVALID_RESPONSE"],
  ["word", "text/html", '"a"', '"a"'],
  ["word", JSON_TYPE, '"a"', "a"],
  ["word", JSON_TYPE, "7", "7"],
  ["word", JSON_TYPE, "null", null],
  ["anyWord", "text/plain", "7", "7"],
  ["anyBytes", "text/plain", PNG, PNG],
  ["fileOrLater", JSON_TYPE, "{}", Buffer.from("{}")],
  ["fileOrLater", "text/csv", "a", Buffer.from("a"), 206],
  ["fileOrLater", JSON_TYPE, "{}", {}, 202],
  ["recordOrFile", JSON_TYPE, "{}", {}],
  ["recordOrFile", "text/csv", "a", Buffer.from("a")],
];

const emitter = { type: "object", properties: { timeout: { type: "integer", format: "int64" } } };

test("events are JSON or text where the schema is of the class that carries them", async () => {
  const contents = [
    { "text/event-stream": ref("SseEmitter") },
    { "*/*": ref("SseEmitter") },
    { "text/event-stream": emitter },
    { "text/event-stream": { type: "array", items: { type: "object" } } },
  ];
  const paths = contents.map((content, index) => [
    `/${index}`,
    { get: { operationId: `get${index}`, responses: { 200: as(content) } } },
  ]);
  const { createClient } = await generatedSdk(
    specWith(Object.fromEntries(paths), { components: { schemas: { SseEmitter: emitter } } }),
  );
  const headers = { "content-type": "text/event-stream" };
  const fetch = async () => new Response('data:hello\n\ndata:{"n":1}\n\n', { headers });
  for (const method of Object.values(createClient({ baseUrl: "http://localhost", fetch }))) {
    const items = [];
    for await (const item of method()) items.push(item);
    expect(items).toEqual(["hello", { n: 1 }]);
  }
});

test("a success is read by its status, its schema and the type that it has, and never damaged", async () => {
  const paths = Object.entries(RESPONSES).map(([operationId, responses]) => [
    `/${operationId}`,
    { get: { operationId, responses } },
  ]);
  const { createClient } = await generatedSdk(specWith(Object.fromEntries(paths)));
  for (const [name, type, body, expected, status] of ROWS) {
    const headers = type ? { "content-type": type } : {};
    const fetch = async () => new Response(Buffer.from(body), { status, headers });
    const data = await createClient({ baseUrl: "http://localhost", fetch })
      [name]()
      .catch((error) => error.code);
    const found = data instanceof Blob ? Buffer.from(await data.arrayBuffer()) : data;
    expect.soft(found, `${name} answered with ${type}`).toEqual(expected);
  }
});
