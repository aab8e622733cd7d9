import { expect, it } from "vitest";
import { serve } from "../../testing/test-api.js";
import { threeVersions } from "./testing/notes.js";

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
