import { Webhook } from "standardwebhooks";
import { describe, expect, it } from "vitest";
import { ANY_STORE } from "../../testing/test-api.js";
import { serveManaged } from "./testing/managed-api.js";
import { created, serveWebhooks, startReceiver, status } from "./testing/managed-webhooks.js";

const [POST, DELETE] = [{ method: "POST" }, { method: "DELETE" }];
const patch = (json) => ({ method: "PATCH", json });
const verdict = ({ status, body }) => [status, body?.code];
const SINCE = "2020-01-01T00:00:00.000Z";

describe("webhook endpoints", () => {
  const { server, newTenant } = serveWebhooks();
  const round = () => server.api.webhooks.deliverDue();

  async function setUp(more = {}) {
    const { as, tenant } = newTenant();
    const [admin, receiver] = [as("admin"), await startReceiver()];
    const { body: endpoint } = await admin("/webhooks", {
      json: { url: `${receiver.url}?token=hush`, ...more },
    });
    const path = `/webhooks/${endpoint.id}`;
    async function emit(event = created(), environment = "live") {
      await server.api.webhooks.emit({ tenant, environment }, event);
      await round();
    }
    const deliveries = async (query = "") => (await admin(`${path}/deliveries${query}`)).body.data;
    return { as, tenant, admin, receiver, endpoint, path, emit, deliveries };
  }

  const reads = (path, id) => [[path], [`${path}/deliveries`], [`${path}/deliveries/${id}`]];
  const changes = (path, id) => [
    [path, patch({ status: "paused" })],
    [`${path}/rotate`, POST],
    [`${path}/test`, POST],
    [`${path}/resend`, { json: { since: SINCE } }],
    [`${path}/deliveries/${id}/resend`, POST],
    [path, DELETE],
  ];

  it("adds one for an environment and some events, and shows its secret once", async () => {
    const { admin, receiver, endpoint, path, emit } = await setUp({
      environment: "test",
      events: ["order.created"],
    });
    await emit(created(1), "live");
    await emit({ type: "order.paid", data: { id: 2 } }, "test");
    await emit(created(3), "test");
    const { secret, ...listed } = endpoint;
    expect(receiver.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers))).toEqual([
      created(3),
    ]);
    expect((await admin("/webhooks")).body).toEqual({ data: [listed], nextCursor: null });
    expect((await admin("/webhooks?environment=live")).body.data).toEqual([]);
    const elsewhere = [(await admin(path)).text, (await admin("/audit")).text, JSON.stringify(server.logs)];
    expect(elsewhere.join()).not.toContain(secret);
  });

  it("pauses, resumes, rotates, tests and deletes, and the audit trail says who did", async () => {
    const { as, admin, receiver, endpoint, path, emit } = await setUp();
    expect((await admin(path, patch({ status: "paused" }))).body.status).toBe("paused");
    await emit();
    expect(verdict(await admin(`${path}/test`, POST))).toEqual([409, "CONFLICT"]);
    expect(receiver.requests).toEqual([]);
    await admin(path, patch({ status: "active" }));
    const { body: rotated } = await as("operator")(`${path}/rotate`, { json: { graceSeconds: 0 } });
    await admin(`${path}/test`, POST);
    await round();
    const typesUnder = ({ secret }) =>
      receiver.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers).type).sort();
    expect(typesUnder(rotated)).toEqual(["order.created", "webhook.test"]);
    expect(() => typesUnder(endpoint)).toThrow("No matching signature");
    expect((await admin(path, DELETE)).status).toBe(204);
    expect((await admin(path)).status).toBe(404);

    const { data } = (await as("viewer")("/audit")).body;
    expect(data.map(({ action, by }) => `${action} ${by}`).reverse()).toEqual([
      "webhook.created the-admin",
      "webhook.paused the-admin",
      "webhook.resumed the-admin",
      "webhook.rotated the-operator",
      "webhook.tested the-admin",
      "webhook.deleted the-admin",
    ]);
    expect(data[0].details).toEqual({ endpointId: endpoint.id, url: receiver.url, environment: "live" });
  });

  it("shows each attempt, and resends one delivery or those since a date", async () => {
    const { admin, receiver, path, emit, deliveries } = await setUp();
    receiver.answer = (response) => response.writeHead(503).end("<b>down</b>");
    for (const id of [1, 2]) await emit(created(id));
    const [second, first] = await deliveries("?status=failed");
    expect(second.lastAttempt).toMatchObject({ status: 503, error: null });
    receiver.answer = status(204);
    expect(await admin(`${path}/deliveries/${first.id}/resend`, POST)).toMatchObject({
      status: 202,
      body: { status: "pending" },
    });
    await round();
    expect((await admin(`${path}/deliveries/${first.id}`)).body).toMatchObject({
      status: "succeeded",
      body: JSON.stringify(created(1)),
      attempts: [{ status: 204 }, { status: 503, response: "<b>down</b>" }],
    });
    const resend = async (json) => (await admin(`${path}/resend`, { json })).body.count;
    expect(await resend({ since: "2999-01-01T00:00:00Z" })).toBe(0);
    expect(await resend({ since: SINCE, status: "failed" })).toBe(1);
    expect(await resend({ since: SINCE })).toBe(2);
    await round();
    expect(await deliveries(`?status=succeeded&cursor=${second.id}`)).toMatchObject([{ id: first.id }]);
  });

  it("lets a viewer change nothing, and read no content", async () => {
    const { as, receiver, path, emit, deliveries } = await setUp();
    receiver.answer = (response, { body }) => response.end(body);
    await emit({ type: "order.created", data: { id: 1, note: "hush" } });
    const [{ id }] = await deliveries();
    for (const call of [["/webhooks", { json: { url: receiver.url } }], ...changes(path, id)])
      expect(verdict(await as("viewer")(...call)), call[0]).toEqual([403, "INSUFFICIENT_SCOPE"]);
    for (const call of [["/webhooks"], ["/audit"], ...reads(path, id)])
      expect(await as("viewer")(...call)).toMatchObject({
        status: 200,
        text: expect.not.stringContaining("hush"),
      });
  });

  it("gives an admin only the events whose scopes they may grant", async () => {
    const { as, admin, receiver, path, emit, deliveries } = await setUp();
    const [reader, { url }] = [as("admin", ["orders:read"]), receiver];
    const add = (user, events) => user("/webhooks", { json: { url, events } });
    // order.paid names no scopes, so it takes all that there are.
    expect((await add(reader, ["order.paid"])).body.data).toEqual({ missing: ["orders:write"] });
    const both = as("admin", ["orders:read", "orders:write"]);
    expect([(await add(both, ["order.paid"])).status, (await add(both)).status]).toEqual([201, 403]);
    const own = `/webhooks/${(await add(reader, ["order.created"])).body.id}`;
    for (const events of [null, ["order.paid"]])
      expect((await reader(own, patch({ events }))).status).toBe(403);
    expect((await reader("/session")).body.webhooks).toMatchObject({
      allGrantable: false,
      events: [{ grantable: true }, { grantable: false }],
    });

    receiver.answer = (response, { body }) => response.end(body);
    await emit({ type: "order.paid", data: { id: 1, note: "hush" } });
    await emit();
    await reader(`${own}/test`, POST);
    expect((await reader(own, patch({ url: `${url}/moved` }))).status).toBe(200);
    const [allowed, { id }] = await deliveries();
    for (const call of reads(path, id)) expect((await reader(...call)).text).not.toContain("hush");
    expect((await reader(`${path}/deliveries/${allowed.id}`)).body.body).toBe(JSON.stringify(created()));
    const takeOvers = [
      [path, patch({ url })],
      [path, patch({ events: ["order.created"], status: "active" })],
      [`${path}/rotate`, POST],
      [`${path}/resend`, { json: { since: SINCE } }],
      [`${path}/deliveries/${id}/resend`, POST],
    ];
    // Once it is narrowed, it still has the event that it got before.
    for (const events of [null, ["order.created"]]) {
      await admin(path, patch({ events }));
      for (const call of takeOvers)
        expect(verdict(await reader(...call)), call[0]).toEqual([403, "INSUFFICIENT_SCOPE"]);
    }
    expect((await reader(path, patch({ status: "paused" }))).status).toBe(200);
    expect((await reader(path, DELETE)).status).toBe(204);
  });

  it("keeps tenants apart", async () => {
    const [mine, theirs] = [await setUp(), await setUp()];
    await theirs.emit();
    const [{ id }] = await theirs.deliveries();
    const calls = [...reads(theirs.path, id), ...changes(theirs.path, id)];
    calls.push([`${mine.path}/deliveries/${id}`], [`${mine.path}/deliveries/${id}/resend`, POST]);
    for (const call of calls)
      expect(verdict(await mine.as("operator")(...call)), call[0]).toEqual([404, "NOT_FOUND"]);
    expect((await mine.admin("/webhooks")).body.data).toMatchObject([{ id: mine.endpoint.id }]);
  });

  it("neither offers nor names an internal event", async () => {
    const { admin, tenant, receiver, path } = await setUp();
    const { url } = receiver;
    const internal = await server.api.webhooks.endpoints.create({ tenant, url, events: ["order.flagged"] });
    const { events } = (await admin("/session")).body.webhooks;
    expect(events.map(({ type }) => type)).toEqual(["order.created", "order.paid"]);
    expect((await admin("/webhooks", { json: { url, events: ["order.flagged"] } })).status).toBe(422);
    expect((await admin(path, patch({ events: ["order.flagged"] }))).status).toBe(422);
    expect((await admin(`/webhooks/${internal.id}`, patch({ url }))).status).toBe(404);
    for (const call of [["/webhooks"], ["/audit"], [path, patch({ events: ["order.flaged"] })]])
      expect((await admin(...call)).text).not.toContain("flagged");
  });

  it("says what is wrong with bad input", async () => {
    const { admin, path, receiver } = await setUp();
    for (const [call, field] of [
      [["/webhooks", { json: { url: "hooks" } }], "url"],
      [["/webhooks", { json: { url: receiver.url, events: [] } }], "events"],
      [["/webhooks", { json: { url: receiver.url, tenant: "other" } }], "tenant"],
      [[path, patch({ status: "disabled" })], "status"],
      [[`${path}/resend`, { json: { since: "yesterday" } }], "since"],
      [[`${path}/resend`, { json: { since: "0000-01-01T00:00:00Z" } }], "since"],
    ])
      expect(await admin(...call)).toMatchObject({
        status: 422,
        body: { message: expect.stringContaining(field) },
      });
    for (const id of ["x", "9".repeat(30)])
      expect((await admin(`${path}/deliveries/${id}`)).status).toBe(404);
  });

  it("stops at 20 endpoints in an environment, and pages past a deleted one", async () => {
    const { admin, tenant, receiver } = await setUp();
    const { url } = receiver;
    await Promise.all(
      Array.from({ length: 17 }, () => server.api.webhooks.endpoints.create({ tenant, url })),
    );
    const together = await Promise.all(
      Array.from({ length: 8 }, () => admin("/webhooks", { json: { url } })),
    );
    expect(together.filter(({ status }) => status !== 201).map(verdict)).toEqual(
      Array(6).fill([409, "CONFLICT"]),
    );
    expect((await admin("/webhooks", { json: { url, environment: "test" } })).status).toBe(201);
    const { body: first } = await admin("/webhooks?limit=10");
    await admin(`/webhooks/${first.data.at(-1).id}`, DELETE);
    const { body: rest } = await admin(`/webhooks?cursor=${first.nextCursor}`);
    expect([rest.data.length, new Set([...first.data, ...rest.data].map(({ id }) => id)).size]).toEqual([
      11, 21,
    ]);
  });
});

describe("an API without webhooks", () => {
  const { newTenant } = serveManaged(ANY_STORE);

  it("says so", async () => {
    const admin = newTenant().as("admin");
    expect((await admin("/session")).body.webhooks).toBeNull();
    for (const call of [["/webhooks"], ["/webhooks", { json: { url: "" } }], ["/webhooks/x/test", POST]])
      expect(await admin(...call)).toMatchObject({
        status: 404,
        body: { message: "This API sends no webhooks." },
      });
  });
});
