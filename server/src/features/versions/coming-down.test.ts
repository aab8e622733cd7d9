import { describe, expect, it } from "vitest";
import { ApiError } from "../../index.js";
import { serve } from "../../testing/test-api.js";
import { answer, object, openVersion, text } from "./testing/notes.js";

const closed = (properties) => answer(object(properties, { additionalProperties: false }));
const id = { name: "id", in: "path", required: true, schema: text };

/** Three versions, of which only the first lacks `title` and `/tags`. */
async function served(handler, [first, second] = [], options = {}) {
  const specOf = (major, properties, more) =>
    openVersion(`${major}.0.0`, `/v${major}`, {
      "POST /notes": { operationId: "op", responses: { 201: closed(properties) } },
      "DELETE /notes/{id}": { operationId: "remove", parameters: [id] },
      ...more,
    });
  const later = (major) => specOf(major, { id: text, title: text }, { "GET /tags": { operationId: "tags" } });
  const server = await serve({
    spec: later(3),
    handlers: { op: handler, remove: handler, tags: handler },
    versions: [
      { spec: specOf(1, { id: text }), adapters: { op: { response: first } } },
      { spec: later(2), adapters: { op: { response: second } } },
    ],
    validateResponses: true,
    stripUndeclared: false,
    ...options,
  });
  return { ...server, post: () => server.call("/v1/notes", { method: "POST" }) };
}
const note = { status: 201, body: { id: "1", title: "a" } };
const refuse = (headers) => () => Promise.reject(new ApiError("CONFLICT", "It exists.", { headers }));

describe("a property that the older version forbids", () => {
  it.each([
    ["the handler", () => note, undefined],
    ["a later version's adapter", refuse(), () => note],
  ])("is left out if %s gave it", async (_, handler, second) => {
    const { status, body } = await (await served(handler, [undefined, second])).post();
    expect([status, body]).toEqual([201, { id: "1" }]);
  });

  it("is a fault of that version's own adapter", async () => {
    expect((await (await served(() => note, [(result) => result])).post()).status).toBe(500);
  });
});

describe("a URL in a header", () => {
  const giving = (headers) => () => ({ ...note, headers });

  it.each([
    ["Location", "/v3/notes/1?a=/v3/notes#b", "/v1/notes/1?a=/v3/notes#b"],
    ["Content-Location", "/v3/notes", "/v1/notes"],
    [
      "Link",
      '</v3/notes?p=2>; title="</v3/notes>", </v3/x>',
      '</v1/notes?p=2>; title="</v3/notes>", </v3/x>',
    ],
    ["Location", "/v3/tags", "/v2/tags"],
    ["Location", "/v30/notes", "/v30/notes"],
    ["Location", "https://other.example/v3/notes", "https://other.example/v3/notes"],
  ])("%s: %s goes out as %s", async (name, given, sent) => {
    expect((await (await served(giving({ [name]: given }))).post()).headers.get(name)).toBe(sent);
  });

  it("moves if it names this host, or today's basePath, or comes with an error", async () => {
    const own = await served(() => ({ ...note, headers: { location: new URL("/v3/notes/1", own.url) } }));
    expect((await own.post()).headers.get("location")).toBe(`${own.url}/v1/notes/1`);
    const moved = await served(giving({ location: "/api/notes/1" }), [], { basePath: "/api" });
    expect((await moved.post()).headers.get("location")).toBe("/v1/notes/1");
    const { status, headers } = await (await served(refuse({ Location: "/v3/notes/1" }))).post();
    expect([status, headers.get("location")]).toEqual([409, "/v1/notes/1"]);
  });

  it("stays as an adapter has changed it", async () => {
    const first = ({ headers }) => ({
      status: 201,
      body: { id: "1" },
      headers: { ...headers, location: "/v2/notes/2" },
    });
    const server = await served(giving({ location: "/v3/notes/1", link: "</v3/notes>" }), [first]);
    const { headers } = await server.post();
    expect([headers.get("location"), headers.get("link")]).toEqual(["/v2/notes/2", "</v1/notes>"]);
  });
});
