import { Readable } from "node:stream";
import { CamelCasePlugin, sql } from "kysely";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { ANY_STORE, keyedSpec, serveSuite } from "../testing/test-api.js";

const VALUE = 'Zq7 "Xk9\\Wv3" Jy5';
const TRACES = /Zq7|Xk9|Wv3|Jy5|4111|1234/i;
const up = (db) =>
  sql`
    create type mood as enum ('calm');
    create table cards (holder text primary key check (holder <> ''), code text not null default '');
    create function refuse(value text) returns void language plpgsql as $$ begin raise 'No %', upper(value); end $$`.execute(
    db,
  );

describe("the log of a request that fails", () => {
  let work;
  let secret;
  const server = serveSuite(ANY_STORE, {
    spec: keyedSpec({ "POST /cards": { responses: { default: { description: "" } } } }),
    migrations: { "001": { up } },
    handlers: { "POST /cards": (input) => work(input) },
  });
  beforeAll(async () => {
    ({ secret } = await server.api.keys.create({ tenant: "acme", name: "test" }));
  });

  /** The error that is logged, once it is known to hold nothing of the request. */
  async function errorOf(failing, status = 200, more = {}) {
    work = async (input) => ({ status, body: await failing(input) });
    server.logs.length = 0;
    const json = { holder: VALUE, cards: [{ number: 4111111111111234 }], ...more };
    await server.call("/cards", { key: secret, json }).catch(() => {});
    await vi.waitFor(() => expect(server.logs.filter(({ error }) => error)).toHaveLength(1), 10_000);
    const { error } = server.logs.find((line) => line.error);
    // Line numbers and the checkout's path may look like anything.
    const logged = JSON.stringify(error).replace(/\\n +at [^"]*/g, "");
    expect(logged).not.toMatch(TRACES);
    expect(JSON.stringify(server.logs)).not.toContain(secret.slice(-20));
    return error;
  }

  it.each([
    ["22P02", ({ holder }) => sql`select ${holder}::int`],
    ["22P02", ({ holder }) => sql`select ${holder}::mood`],
    ["22P02", ({ holder }) => sql`select ${holder}::text::jsonb`],
    ["22P02", ({ holder }) => sql`select upper(${holder})::uuid`],
    ["22P02", () => sql`select ${secret}::int`],
    ["22003", ({ cards }) => sql`select ${cards[0].number}::int`],
    ["22007", ({ holder }) => sql`select ${holder}::date`],
    ["23505", ({ holder }) => sql`insert into cards values (${holder}), (${holder})`],
    ["23502", ({ holder }) => sql`insert into cards values (${holder}, null)`],
    ["23514", ({ holder }) => sql`insert into cards values ('', ${holder})`],
    ["42601", ({ holder }) => sql`select to_tsquery(${holder})`],
    ["42703", ({ holder }) => sql`select ${sql.id(holder)} from cards`],
    ["P0001", ({ holder }) => sql`select refuse(${holder})`],
  ])("has PostgreSQL's code %s, and no value (%#)", async (code, query) => {
    expect(await errorOf(({ db, body }) => query(body).execute(db))).toMatchObject({ code });
  });

  const ways = {
    "a handler": (error) => Promise.reject(error),
    "a stream before its first byte": (error) => new Readable().destroy(error),
    async *"a stream after its first byte"(error) {
      yield "a";
      throw error;
    },
  };

  it.each(Object.keys(ways))("has no value or key from the error of %s", async (way) => {
    const { message, cause } = await errorOf(({ body }) => {
      const cause = new Error(`Sent ${JSON.stringify(body)}`);
      const error = new Error(`Card ${body.cards[0].number} of ${body.holder} with ${secret} failed`, {
        cause,
      });
      return ways[way](Object.assign(error, { request: body }));
    });
    expect([message, cause.message]).toEqual([
      expect.stringMatching(/^Card \[redacted\] of \[redacted\] with .*redacted.* failed$/),
      expect.stringMatching(/^Sent .*holder.*redacted/),
    ]);
  });

  it("has none from a stream that fails as it is closed", async () => {
    const unsent = ({ body }) =>
      new ReadableStream({ cancel: () => Promise.reject(new Error(`Lost ${body.holder}`)) });
    const { message } = await errorOf(unsent, 204);
    expect(message).toBe("Lost [redacted]");
  });

  it("has none from what JSON.parse quotes", async () => {
    const { type } = await errorOf(({ body }) => JSON.parse(body.holder.toUpperCase()));
    expect(type).toBe("SyntaxError");
  });

  it("has none from an error's code, or from a value where its message is cut short", async () => {
    const error = await errorOf(({ body }) => {
      throw Object.assign(new Error(".".repeat(992) + body.holder), { code: `declined: ${body.holder}` });
    });
    expect(error.code).toBe("declined: [redacted]");
  });

  it.each(["Zq7Xk9", "Zq7Xk9.Wv3Jy5", `Wv3Jy5${"x".repeat(70)}`])(
    "has no property name that is taken for a column: %s",
    async (name) => {
      for (const use of [
        (db, body) => db.insertInto("cards").values(body),
        (db, body) => db.selectFrom("cards").select(Object.keys(body)),
        (db, body) => db.withPlugin(new CamelCasePlugin()).updateTable("cards").set(body),
      ]) {
        const { code } = await errorOf(({ db, body }) => use(db, body.fields).execute(), 200, {
          fields: { [name]: 1 },
        });
        expect(code).toMatch(/^42/);
      }
    },
  );
});
