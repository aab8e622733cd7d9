import { expect, it } from "vitest";
import { serve } from "../../testing/test-api.js";
import { threeVersions, versionOf } from "./testing/notes.js";

it("publishes each version's own document, without its internal operations", async () => {
  const { call } = await serve(threeVersions);
  const read = async (path, headers) => {
    const { info, paths, servers } = (await call(path, { headers })).body;
    return [info.version, servers[0].url, ...Object.keys(paths)].join(" ");
  };
  expect(await read("/v1/openapi.json")).toBe("1.0.0 /v1 /notes /stats");
  expect(await read("/api/openapi.json")).toBe("2.0.0 /api /notes");
  expect(await read("/api/openapi.json", { "api-version": "3.0.0" })).toBe("3.0.0 /api /notes");
  expect(await read("/api/openapi.json?version=3.0.0")).toBe("3.0.0 /api /notes");
  expect((await call("/v1/openapi.json")).body.paths["/notes"].post.deprecated).toBe(true);
  // What has become internal since stays served to those who were told of it.
  expect((await call("/v1/stats")).status).toBe(200);
});

it("tells the page of the other versions, and of the limits that hold today", async () => {
  const { body } = await (await serve(threeVersions)).call("/v1/docs/guide.json");
  expect(body.versions).toEqual([
    { version: "1.0.0", page: "../v1/docs?version=1.0.0", deprecated: true, isHere: true },
    { version: "2.0.0", page: "../api/docs?version=2.0.0", deprecated: false, isHere: false },
    { version: "3.0.0", page: "../api/docs?version=3.0.0", deprecated: false, isHere: false },
  ]);
  expect(body.operations["POST /notes"].limits).toEqual(["60 requests in 1m per tenant (default)"]);
});

it("shows the scopes that today's operation adds", async () => {
  const [scheme] = Object.keys(versionOf("1.0.0", "", {}).components.securitySchemes);
  const specOf = (major, scopes, a, b, c) =>
    versionOf(`${major}.0.0`, `/v${major}`, { "GET /a": a, "GET /b": b, "GET /c": c }, { scopes });
  const read = { "x-scopes": ["read"] };
  const either = { security: [{ [scheme]: ["audit"] }, { [scheme]: ["admin"] }] };
  const scopes = { read: "Read", audit: "Audit", admin: "Admin" };
  const ok = () => ({ status: 200, body: {} });
  const { call } = await serve({
    docs: true,
    spec: specOf(2, scopes, { "x-scopes": ["audit"] }, either, read),
    handlers: { "GET /a": ok, "GET /b": ok, "GET /c": ok },
    versions: [{ spec: specOf(1, { read: "Read" }, read, read, { security: [] }) }],
  });
  const guide = (await call("/v1/docs/guide.json")).body;
  expect(guide.scopes).toEqual(scopes);
  expect(guide.operations).toMatchObject({
    "GET /a": { scopes: [["read", "audit"]] },
    "GET /b": {
      scopes: [
        ["audit", "read"],
        ["admin", "read"],
      ],
    },
    "GET /c": { scopes: [["read"]], isPublic: false },
  });
  const { paths } = (await call("/v1/openapi.json")).body;
  expect(paths["/a"].get["x-scopes"]).toEqual(["read", "audit"]);
  expect(paths["/b"].get).toMatchObject({ ...read, ...either });
  expect((await call("/v2/openapi.json")).body.paths["/a"].get["x-scopes"]).toEqual(["audit"]);
});
