import { readContract } from "@specbound/contract";
import { createResponseFilters } from "@specbound/contract/schema";
import { expect, test } from "vitest";
import { specOf } from "../../../testing/test-api.js";
import { filterStored } from "./stored.js";

const user = { type: "object", properties: { id: {}, password: { type: "string", writeOnly: true } } };
const users = { type: "array", items: user };
const [row, kept] = ['{"id":1,"password":"hunter2"}', '{"id":1}'];

test.each([
  ["application/json", user, row, kept],
  ["application/json", users, `[${row}]`, `[${kept}]`],
  ["application/json", users, `[${row}]\n`, `[${kept}]\n`],
  ["application/json", users, `${row}\n${row}\n`, `${kept}\n${kept}\n`],
  ["application/x-ndjson", user, `${row}\n${row}\n`, `${kept}\n${kept}\n`],
  ["application/json-seq", users, `\u001e${row}\n`, `\u001e${kept}\n`],
  ["text/event-stream", user, `: hi\n\ndata: ${row}\n\n`, `: hi\n\ndata: ${kept}\n\n`],
  ["application/x-www-form-urlencoded", user, "id=1&password=hunter2", "id=1"],
  ["application/json", user, '{ "id": 12345678901234567890 }', '{ "id": 12345678901234567890 }'],
  ["application/json", user, "{ broken", "{ broken"],
])("a stored %s keeps only what may go out (%#)", (type, schema, stored, sent) => {
  const responses = { 200: { description: "", content: { [type]: { schema } } } };
  const contract = readContract(specOf({ "/a": { post: { responses } } }));
  const headers = { "content-type": type, "content-length": String(stored.length) };
  const reply = filterStored(contract.operations[0], createResponseFilters(contract), {
    status: 200,
    headers,
    body: Buffer.from(stored),
  });
  expect([String(reply.body), "content-length" in reply.headers]).toEqual([sent, sent === stored]);
});
