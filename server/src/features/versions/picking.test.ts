import { pickVersion } from "@specbound/contract";
import express from "express";
import { describe, expect, it } from "vitest";
import { createApi } from "../../index.js";
import { serve } from "../../testing/test-api.js";
import { openVersion } from "./testing/notes.js";

const which = { "GET /which": { operationId: "which" } };
const asking = (version) => ({ headers: { "api-version": version } });

/** Versions as `[info.version, base path, further operations, settings]`. `/which` answers with the one that served it. */
function optionsFor(...rows) {
  const specs = rows.map(([version, base, more, settings]) =>
    openVersion(version, base, { ...which, ...more }, settings),
  );
  const versions = specs.slice(0, -1).map((spec) => ({
    spec,
    adapters: { which: { response: (result) => ({ ...result, body: spec.info.version }) } },
  }));
  const spec = specs.at(-1);
  return { spec, versions, handlers: { which: () => ({ status: 200, body: spec.info.version }) } };
}

describe("picking a version", () => {
  it.each([
    [undefined, "1.4.0"],
    ["2.1.0", "2.1.0"],
    ["2.0.0", "2.1.0"],
    ["2.2.0", "2.10.0"],
    ["2.1.0-beta.1", "2.1.0"],
    ["3.0.0-rc.1", "3.0.0-rc.2"],
    ["2026-01-01", "2026-01-01"],
    ...["3.0.0", "1.5.0", "2", "0.1.0", "2025-01-01"].map((asked) => [asked, undefined]),
  ])("gives a client of %s the version %s", (asked, picked) => {
    const served = ["1.4.0", "2.1.0", "2.10.0", "3.0.0-rc.2", "2026-01-01"].map((version) => ({ version }));
    expect(pickVersion(served, asked)?.version).toBe(picked);
  });

  it("goes by Api-Version on a shared base path, and says so in Vary", async () => {
    const { call } = await serve(optionsFor(["1.0.0", "/api"], ["2.1.0", "/api"]));
    const answers = await Promise.all(
      [{}, asking("2.0.0"), asking("7")].map((init) => call("/api/which", init)),
    );
    expect(answers.map(({ body }) => body)).toMatchObject([
      "1.0.0",
      "2.1.0",
      { status: 400, code: "MALFORMED_REQUEST", data: { versions: ["1.0.0", "2.1.0"] } },
    ]);
    for (const { headers } of answers) expect(headers.get("vary")).toBe("Api-Version");
  });

  it("ignores the header without versions", async () => {
    const { call } = await serve(optionsFor(["1.0.0", "/api"]));
    const { status, headers } = await call("/api/which", asking("7"));
    expect([status, headers.get("vary")]).toEqual([200, null]);
  });

  it("goes by the longest base path, and gives that version's 404 and 405", async () => {
    const options = optionsFor(
      ["1.0.0", "", { "GET /{a}/{b}": {} }],
      ["2.0.0", "/api"],
      ["3.0.0", "/api/v3", { "PUT /which": {} }, { errors: "problem" }],
    );
    options.versions[0].handlers = { "GET /{a}/{b}": () => ({ status: 200, body: "any" }) };
    options.handlers["PUT /which"] = () => ({ status: 200, body: "put" });
    const { call } = await serve(options);
    const bodies = await Promise.all(
      ["/which", "/api/which", "/api/v3/which", "/apix/y"].map((path) => call(path)),
    );
    expect(bodies.map(({ body }) => body)).toEqual(["1.0.0", "2.0.0", "3.0.0", "any"]);
    expect((await call("/api/other")).body).toMatchObject({ status: 404, message: expect.any(String) });
    expect((await call("/api/v3/other")).body).toMatchObject({ status: 404, title: "Not Found" });
    expect((await call("/api/which", { method: "PUT" })).headers.get("allow")).toBe("GET, HEAD");
    expect((await call("/api/which", asking("3.0.0"))).body.data).toEqual({ versions: ["2.0.0"] });
  });

  it("works where Express mounts it, and where basePath moves it", async () => {
    const mount = (api) => express().use(["/v1", "/shop"], api.handler);
    const options = optionsFor(["1.0.0", "/v1"], ["2.0.0", "/v2"], ["3.0.0", "/v2"]);
    const { call } = await serve({ ...options, basePath: "/now", mount });
    const answers = await Promise.all(
      ["/v1/which", "/shop/v1/which", "/shop/now/which"].map((path) => call(path)),
    );
    expect(answers.map(({ body }) => body)).toEqual(["1.0.0", "1.0.0", "2.0.0"]);
  });

  it("leaves to the next middleware, with partial, what has no handler in any version", async () => {
    const later = { "GET /later": {} };
    const options = optionsFor(["1.0.0", "/api", { ...later, "GET /gone": {} }], ["2.0.0", "/api", later]);
    const mount = (api) => express().use(api.handler, (_, response) => response.json("next"));
    const { call } = await serve({ ...options, partial: true, mount });
    for (const path of ["/api/later", "/api/gone", "/else"])
      for (const init of [{}, asking("7")]) expect((await call(path, init)).body).toBe("next");
    expect((await call("/api/which")).body).toBe("1.0.0");
    expect((await call("/api/which", asking("7"))).status).toBe(400);
    expect((await call("/api/WHICH/")).status).toBe(404);
  });

  it("lets today's origins send the headers of every version that a preflight may mean", async () => {
    const taking = (name) => ({
      "GET /which": { operationId: "which", parameters: [{ name, in: "header" }] },
    });
    const options = optionsFor(
      ["1.0.0", "/api", taking("x-old"), { cors: { origins: ["https://old.example"] } }],
      [
        "2.0.0",
        "/api",
        { ...taking("x-new"), "GET /new": {} },
        { cors: { origins: ["https://app.example"] } },
      ],
    );
    options.handlers["GET /new"] = options.handlers.which;
    const { call } = await serve(options);
    const ask = (path, origin = "https://app.example") =>
      call(path, { method: "OPTIONS", headers: { origin, "access-control-request-method": "GET" } });
    const allowed = (await ask("/api/which")).headers.get("access-control-allow-headers").split(", ");
    expect(allowed).toEqual(expect.arrayContaining(["api-version", "x-old", "x-new"]));
    expect([(await ask("/api/new")).status, (await ask("/api/which", "https://old.example")).status]).toEqual(
      [204, 403],
    );
    const { headers } = await call("/api/which", {
      headers: { origin: "https://app.example", "api-version": "7" },
    });
    expect(headers.get("access-control-allow-origin")).toBe("https://app.example");
    expect(headers.get("vary")).toBe("Origin, Api-Version");
  });

  it("sends a deprecated version's dates, the earlier where an operation has its own", async () => {
    const early = {
      "GET /early": { deprecated: true, "x-sunset": { date: "2027-03-01", since: "2026-01-01" } },
    };
    const dates = {
      deprecated: "2027-01-01",
      sunset: { date: "2027-06-30", link: "https://example.com/v2" },
    };
    const options = optionsFor(["1.0.0", "/v1", early, dates], ["2.0.0", "/v2"]);
    options.versions[0].handlers = { "GET /early": options.handlers.which };
    const { call } = await serve(options);
    const said = async (path) => {
      const { headers } = await call(path);
      return ["deprecation", "sunset", "link"].map((name) => headers.get(name));
    };
    expect(await said("/v1/which")).toEqual([
      "@1798761600",
      "Wed, 30 Jun 2027 00:00:00 GMT",
      expect.stringContaining("/v2>"),
    ]);
    expect(await said("/v1/early")).toEqual(["@1767225600", "Mon, 01 Mar 2027 00:00:00 GMT", null]);
    expect(await said("/v2/which")).toEqual([null, null, null]);
  });
});

describe("start-up", () => {
  const older = (more, settings) => openVersion("1.0.0", "/v1", { ...which, ...more }, settings);
  const gone = { "GET /gone": { operationId: "gone" } };
  const run = () => {};

  it.each([
    [
      { adapters: { whcih: {} } },
      'versions.0.adapters: version 1.0.0 has no operation "whcih". Did you mean "which"?',
    ],
    [{ handlers: { other: run } }, 'versions.0.handlers: version 1.0.0 has no operation "other"'],
    [{ spec: older(gone) }, 'GET /gone of version 1.0.0 is gone from 2.0.0. Add "gone"'],
    [
      { spec: older(gone), adapters: { gone: { to: "whic" } } },
      'gone.to: version 2.0.0 has no operation "whic". Did',
    ],
    [
      { spec: older(gone), adapters: { gone: {} }, handlers: { gone: run } },
      "adapters.gone: would never run",
    ],
    [{ handlers: { which: run } }, "handlers.which: version 2.0.0 still has this operation"],
    [{ spec: openVersion("2.0.0", "/v1", which) }, "version 2.0.0 is served twice"],
    [{ spec: openVersion("10.0.0", "/v1", which) }, "version 10.0.0 stands before 2.0.0"],
    [{ adaptors: {} }, 'versions.0: there is no key "adaptors". Did you mean "adapters"?'],
    [{ adapters: { which: { up: run } } }, 'adapters.which: there is no key "up"'],
    [{ adapters: { which: run } }, "adapters.which: must be an object"],
    [{ adapters: { which: { request: {} } } }, "which.request: must be a function"],
    [{ spec: undefined }, "versions.0.spec: an OpenAPI document must be an object"],
    [
      { spec: older({}, { extensions: { "x-plan": {} } }) },
      "versions.0.spec.x-specbound.extensions.x-plan: nothing enforces",
    ],
    [
      { spec: older({}, { sunset: "2027-02-30" }) },
      "x-specbound.sunset has a date that is not in the calendar",
    ],
  ])("refuses %# by name", async (version, message) => {
    const options = { ...optionsFor(["2.0.0", "/v2"]), versions: [{ spec: older(), ...version }] };
    await expect(createApi(options)).rejects.toThrow(message);
  });

  it("refuses versions that are no list", async () => {
    await expect(createApi({ ...optionsFor(["2.0.0", "/v2"]), versions: {} })).rejects.toThrow(
      "versions must be a list",
    );
  });
});
