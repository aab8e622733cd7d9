import { randomUUID } from "node:crypto";
import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { W3CTraceContextPropagator } from "@opentelemetry/core";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { faultyLink } from "../../testing/faulty-link.js";
import { hasServers } from "../../testing/services.js";
import { ANY_STORE, ok, serve, serveSuite, specOf } from "../../testing/test-api.js";

const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const PARENT_ID = "00f067aa0ba902b7";
const traceparent = `00-${TRACE_ID}-${PARENT_ID}-01`;

const paths = { "/orders/{id}": { get: { operationId: "orders.get", responses: ok } } };
const handlers = {
  "orders.get": async ({ path }) => {
    await Promise.resolve();
    trace.getTracer("app").startSpan("load order").end();
    if (path.id === "broken") throw new Error("the password is hunter2");
    return { status: 200, body: {} };
  },
};

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function registerSdk() {
  const exporter = new InMemorySpanExporter();
  const reader = new Reader();
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  return {
    spans: () => exporter.getFinishedSpans(),
    async points(name) {
      const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
      return all.find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? [];
    },
  };
}

afterEach(() => {
  for (const api of [context, metrics, propagation, trace]) api.disable();
});

test("spans and metrics name the version that served a request, where there are several", async () => {
  const { spans, points } = registerSdk();
  const at = (version) => specOf(paths, { info: { title: "Orders", version } });
  const { call, close } = await serve({ spec: at("2.0.0"), handlers, versions: [{ spec: at("1.1.0") }] });
  onTestFinished(close);
  for (const version of ["1.0.0", "2.0.0"]) await call("/orders/7", { headers: { "api-version": version } });
  const versionsOf = (list) => list.flatMap(({ attributes }) => attributes["specbound.version"] ?? []);
  expect(versionsOf(spans())).toEqual(["1.1.0", "2.0.0"]);
  expect(versionsOf(await points("http.server.request.duration"))).toEqual(["1.1.0", "2.0.0"]);
});

describe("with an SDK that is registered after start-up", () => {
  const server = serveSuite(ANY_STORE, {
    spec: specOf(paths, {
      servers: [{ url: "/v1" }],
      security: [{ key: [] }],
      components: { securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } } },
    }),
    handlers,
    activity: { entriesPerSecond: 1 },
  });
  const newKey = () => server.api.keys.create({ tenant: "acme", name: "test", scopes: [] });

  test.each([
    ["the registered propagator", () => propagation.setGlobalPropagator(new W3CTraceContextPropagator())],
    ["no propagator", () => {}],
  ])("a request is a server span of the caller's trace, with %s", async (_, setUp) => {
    const { spans } = registerSdk();
    setUp();
    const { id, secret } = await newKey();
    const { headers } = await server.call("/v1/orders/7?token=abc", {
      key: secret,
      headers: { traceparent },
    });
    const [inner, span] = spans();
    expect(span).toMatchObject({
      name: "GET /v1/orders/{id}",
      kind: SpanKind.SERVER,
      parentSpanContext: { traceId: TRACE_ID, spanId: PARENT_ID },
    });
    expect(span.attributes).toEqual({
      "http.request.method": "GET",
      "http.route": "/v1/orders/{id}",
      "http.response.status_code": 200,
      "url.scheme": "http",
      "url.path": "/v1/orders/7",
      "client.address": "127.0.0.1",
      "specbound.request_id": headers.get("x-request-id"),
      "specbound.operation": "orders.get",
      "specbound.tenant": "acme",
      "specbound.key_id": id,
    });
    expect(inner.parentSpanContext.spanId).toBe(span.spanContext().spanId);
  });

  test("only a 5xx marks the span as failed, and no secret is recorded", async () => {
    const { spans } = registerSdk();
    const { secret } = await newKey();
    await server.call(`/v1/orders/${secret}`, { headers: { traceparent: "nonsense" } });
    await server.call("/v1/orders/broken", { key: secret });
    const own = spans().filter(({ kind }) => kind === SpanKind.SERVER);
    expect(own.map(({ status, attributes }) => [status.code, attributes["specbound.error_code"]])).toEqual([
      [SpanStatusCode.UNSET, "UNAUTHENTICATED"],
      [SpanStatusCode.ERROR, "INTERNAL_ERROR"],
    ]);
    const recorded = JSON.stringify(
      own.map(({ attributes, events, status }) => [attributes, events, status]),
    );
    expect(recorded).not.toMatch(new RegExp(`${secret}|hunter2`));
  });

  test("callers cannot multiply the series of a metric", async () => {
    const { points } = registerSdk();
    for (const each of ["a", "b", "c"]) {
      await server.call(`/v1/orders/${each}`);
      await server.call(`/${each}`, { method: each === "a" ? "PURGE" : "SEARCH" });
    }
    const durations = await points("http.server.request.duration");
    expect(
      durations.map(({ attributes, value }) => [attributes["http.request.method"], value.count]),
    ).toEqual([
      ["GET", 3],
      ["_OTHER", 3],
    ]);
    const refusals = await points("specbound.refusals");
    expect(refusals.map(({ attributes, value }) => [attributes["specbound.error_code"], value])).toEqual([
      ["UNAUTHENTICATED", 3],
      ["NOT_FOUND", 3],
    ]);
  });

  test("hits and misses of the key cache are counted", async () => {
    const { points } = registerSdk();
    const { secret } = await newKey();
    const lookups = async () => (await points("specbound.key_cache.lookups")).map(({ value }) => value);
    await server.call("/v1/orders/1");
    const [hits, misses] = await lookups();
    for (let count = 0; count < 3; count++) await server.call("/v1/orders/1", { key: secret });
    expect(await lookups()).toEqual([hits + 2, misses + 1]);
  });

  test("entries for which the request log has no room are counted", async () => {
    const { points } = registerSdk();
    await Promise.all(Array.from({ length: 40 }, () => server.call("/v1/orders/1")));
    const [requests] = await points("specbound.activity.dropped");
    expect(requests.attributes).toEqual({ "specbound.log": "requests" });
    expect(requests.value).toBeGreaterThan(0);
  });
});

test("the span goes under one that HTTP instrumentation has opened", async () => {
  const { spans } = registerSdk();
  const mount = (api) => (request, response) =>
    trace.getTracer("http").startActiveSpan("outer", (span) => {
      response.once("finish", () => span.end());
      api.handler(request, response);
    });
  await (await serve({ spec: specOf(paths), handlers, mount })).call("/orders/1");
  const [, own, outer] = spans();
  expect([own.kind, own.parentSpanContext.spanId]).toEqual([SpanKind.INTERNAL, outer.spanContext().spanId]);
});

test.runIf(hasServers)("a Redis outage shows as degraded mode", async () => {
  const { points } = registerSdk();
  const redis = await faultyLink(process.env.REDIS_URL, 6379);
  onTestFinished(redis.close);
  const spec = specOf(paths, { "x-specbound": { buckets: { default: { limit: 5, window: "1s" } } } });
  const { call } = await serve({ spec, handlers, redisUrl: redis.url, redisPrefix: randomUUID() });
  expect(await points("specbound.rate_limit.degraded")).toMatchObject([{ value: 0 }]);
  redis.set("down");
  await call("/orders/1");
  expect(await points("specbound.rate_limit.degraded")).toMatchObject([{ value: 1 }]);
});
