import { Writable } from "node:stream";
import { pino } from "pino";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { createApi, listen } from "../index.js";
import { createServices, hasServers } from "./services.js";

export const ok = { 200: { description: "OK", content: { "application/json": { schema: {} } } } };

/** A 3.1 document with the given paths and other top-level fields. */
export function specOf(paths, rest = {}) {
  return { openapi: "3.1.0", info: { title: "Test", version: "1.0.0" }, paths, ...rest };
}

/** A clock for the `now` option that only moves when told to. */
export function testClock(start = Date.now()) {
  let time = start;
  return {
    now: () => time,
    advance(ms) {
      time += ms;
    },
  };
}

/** `fetch` with `key` as a bearer token and `json` as the body; the answer's body is parsed where it is JSON. */
export function callerOf(url) {
  return async (path, { key, json, headers, ...init } = {}) => {
    const response = await fetch(url + path, {
      ...(json !== undefined && { method: "POST", body: JSON.stringify(json) }),
      ...init,
      headers: {
        ...(key && { authorization: `Bearer ${key}` }),
        ...(json !== undefined && { "content-type": "application/json" }),
        ...headers,
      },
    });
    const text = await response.text();
    const isJson = text !== "" && /[/+]json/.test(response.headers.get("content-type") ?? "");
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : text,
    };
  };
}

/**
 * Serves an API on a loopback port. The database is in memory unless the options name one; starting that takes
 * seconds, so tests that need it should share a server. `mount` turns the API into the listener, e.g. with Express.
 */
export async function startApi({ mount, ...options }) {
  const logs = [];
  const sink = new Writable({
    write(line, _encoding, done) {
      logs.push(JSON.parse(String(line)));
      done();
    },
  });
  const api = await createApi({
    databaseUrl: options.dataDir ? undefined : "memory:",
    logger: pino(sink),
    ...options,
  });
  const { url, close } = await listen(api, {
    port: 0,
    host: "127.0.0.1",
    app: await mount?.(api),
    signals: [],
  });
  return { api, url, logs, close, call: callerOf(url) };
}

/** `startApi` for one test. */
export async function serve(options) {
  const server = await startApi(options);
  onTestFinished(server.close);
  return server;
}

/** For `describe.each`: the embedded stores, and the real servers where they are set. */
export const STORES = hasServers ? ["embedded", "servers"] : ["embedded"];

/** The quickest store at hand, for suites that are not about storage. */
export const ANY_STORE = STORES.at(-1);

/** `startApi` for all the tests of the enclosing suite. The returned object is filled in before the first. */
export function serveSuite(store, options) {
  const server = {};
  let services;
  beforeAll(async () => {
    services = store === "servers" ? await createServices() : undefined;
    const own = typeof options === "function" ? await options() : options;
    Object.assign(server, await startApi({ ...services?.options, ...own }), {
      storeOptions: services?.options,
    });
  });
  afterAll(async () => {
    await server.close?.();
    await services?.remove();
  });
  return server;
}
