import { randomUUID } from "node:crypto";
import { Socket } from "node:net";
import { sql } from "kysely";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { faultyLink } from "../../testing/faulty-link.js";
import { createServices, hasServers } from "../../testing/services.js";
import { keyedSpec, STORES, serve, serveSuite } from "../../testing/test-api.js";

const spec = keyedSpec({ "POST /notes": { "x-idempotency": "required", security: [] } });
const migrations = { "001": { up: (db) => sql`create table notes (text text)`.execute(db) } };
const handlers = {
  "POST /notes": async ({ db, body }) => {
    await db.insertInto("notes").values({ text: body.text }).execute();
    return { status: 201, body };
  },
};
const post = ({ call }, text, key = text) =>
  call("/notes", { json: { text }, headers: { "idempotency-key": key } });

/** The protocol's messages in what a client has sent. The server answers after each `Q` and each `S`. */
function messagesIn(sent: string) {
  const bytes = Buffer.from(sent, "latin1");
  const messages = [];
  for (let at = 0; at < bytes.length; at += 1 + bytes.readInt32BE(at + 1))
    messages.push({ type: sent[at], text: sent.slice(at + 5, at + 1 + bytes.readInt32BE(at + 1)) });
  return messages;
}

describe.runIf(hasServers)("on the wire", () => {
  let services;
  beforeAll(async () => {
    services = await createServices();
  });
  afterAll(() => services.remove());

  /** What the handlers' one connection sends through a relay during `work`, a write at a time. */
  async function watch(options) {
    const link = await faultyLink(services.options.databaseUrl, 5432);
    onTestFinished(link.close);
    const server = await serve({
      spec,
      handlers,
      migrations,
      databaseUrl: link.url,
      poolSize: 1,
      ...options,
    });
    async function writesOf(work) {
      const writes = [];
      const spies = ["_write", "_writev"].map((name) => {
        const write = Socket.prototype[name];
        return vi.spyOn(Socket.prototype, name).mockImplementation(function (data, ...rest) {
          const chunks = Array.isArray(data) ? data.map(({ chunk }) => chunk) : [data];
          writes.push({ socket: this, sent: chunks.map((chunk) => chunk.toString("latin1")).join("") });
          return write.call(this, data, ...rest);
        });
      });
      await work().finally(() => spies.map((spy) => spy.mockRestore()));
      const toRelay = writes.filter(({ socket }) => String(socket.remotePort) === new URL(link.url).port);
      const own = toRelay.find(({ sent }) => sent.includes("pg_try_advisory_xact_lock"))?.socket;
      const sent = toRelay.filter(({ socket }) => socket === own).map((each) => each.sent);
      for (const each of sent) expect(link.sent()).toContain(each);
      return sent.map(messagesIn);
    }
    return { server, writesOf };
  }

  it.each([
    [3, 2, {}],
    [3, 2, { rowSecurity: true }],
    [5, 5, { isolation: { "POST /notes": "serializable" } }],
  ])(
    "a write takes %i round trips and a replay %i, each one socket write, with %j",
    async (first, again, options) => {
      const { server, writesOf } = await watch(options);
      const [text, key] = [`'; commit; -- ${randomUUID()}`, `'); -- ${randomUUID()}`];
      for (const trips of [first, again]) {
        const writes = await writesOf(async () =>
          expect((await post(server, text, key)).body).toEqual({ text }),
        );
        const answered = writes.map((messages) => messages.filter(({ type }) => "QS".includes(type)).length);
        expect(answered).toEqual(Array(trips).fill(1));
        // No statement has a name or a value of the request's, and none sets anything beyond its transaction.
        for (const { type, text: statement } of writes.flat().filter(({ type }) => "QP".includes(type))) {
          expect(statement).not.toMatch(/--|(^|;)\s*set (?!local)/);
          if (type === "P") expect(statement[0]).toBe("\0");
        }
      }
    },
  );

  it("a store that waits past the deadline is cancelled, and its commit never runs", async () => {
    const { databaseUrl } = services.options;
    const server = await serve({ spec, handlers, migrations, databaseUrl, deadlineMs: 700 });
    const rival = new pg.Client(databaseUrl);
    await rival.connect();
    onTestFinished(() => rival.end());
    await rival.query("begin; lock specbound.idempotency_records in share mode");
    expect((await post(server, "late")).status).toBe(503);
    await rival.query("commit");
    // Waits for any transaction that has written a note.
    const [, , notes] = await rival.query("begin; lock notes; select from notes where text = 'late'; commit");
    expect(notes.rowCount).toBe(0);
  });
});

describe.each(STORES)("the commit that carries the record, on %s stores,", (store) => {
  const server = serveSuite(store, { spec, handlers, migrations, poolSize: 1 });
  const run = (text) => sql.raw(text).execute(server.api.db);
  const count = async (text) => (await run(`select from notes where text = '${text}'`)).rows.length;

  it.each([
    ["the record is refused", "specbound.idempotency_records", "check (status <> 201) not valid"],
    [
      "a deferred constraint fails",
      "specbound.idempotency_records",
      "foreign key (status) references statuses deferrable initially deferred not valid",
    ],
  ])("keeps nothing when %s, and leaves its connection usable", async (_what, table, constraint) => {
    const text = randomUUID();
    await run(
      `create table if not exists statuses (status smallint primary key); alter table ${table} add constraint refuse ${constraint}`,
    );
    expect((await post(server, text)).status).not.toBe(201);
    expect(await count(text)).toBe(0);
    await run(`alter table ${table} drop constraint refuse`);
    expect([(await post(server, text)).status, (await post(server, text)).status, await count(text)]).toEqual(
      [201, 201, 1],
    );
  });
});
