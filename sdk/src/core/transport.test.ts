import { once } from "node:events";
import { createServer } from "node:http";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test } from "vitest";
import { connect } from "./call.js";
import { connectFetch } from "./fetch-client.js";
import { readStream } from "./readers.js";
import { stubMethod } from "./testing/stub-api.js";

test.each([
  ["text/plain", "1.50", "1.50"],
  ["text/html", "null", "null"],
  ["text/plain", '"a"', '"a"'],
  ["text/plain", '{"code":"GONE"}', { code: "GONE" }],
  ["application/json", "123", 123],
  ["application/json", "null", null],
])("an error under %s with the body %s", async (type, text, body) => {
  const { method } = stubMethod({}, [new Response(text, { status: 400, headers: { "content-type": type } })]);
  expect(await method().catch((error) => error.body)).toEqual(body);
});

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

async function collectAll() {
  for (let round = 0; round < 3; round++) await setImmediate().then(() => collect());
}

async function listen(answer) {
  const server = createServer(answer).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return { server, origin: `http://127.0.0.1:${server.address().port}`, basePath: "" };
}

const CALLS = {
  "a method": (api, options, signal) => connect(api, options)({ method: "GET", path: "/" })({}, { signal }),
  "an openapi-fetch call": (api, options, signal) => connectFetch(api, {}, options).GET("/", { signal }),
  "an openapi-fetch stream": async (api, options, signal) => {
    const { data } = await connectFetch(api, {}, options).GET("/", { signal, parseAs: "stream" });
    for await (const _ of data);
  },
};

test.each(Object.entries(CALLS))("%s hangs up when aborted after a garbage collection", async (_, call) => {
  const api = await listen((_, response) => response.write("["));
  const [controller, headers] = [new AbortController(), new EventTarget()];
  const onResponse = () => headers.dispatchEvent(new Event("come"));
  const outcome = call(api, { onResponse }, controller.signal).catch((error) => error.name);
  const [[, response]] = await Promise.all([once(api.server, "request"), once(headers, "come")]);
  await collectAll();
  controller.abort();
  await once(response, "close");
  expect(await outcome).toBe("AbortError");
});

test("a stream that was awaited can still be read after a garbage collection", async () => {
  const api = await listen((_, response) => response.end("data: 1"));
  const stream = await connect(api, {})({ method: "GET", path: "/", read: readStream })();
  await collectAll();
  expect(await new Response(stream).text()).toBe("data: 1");
});
