import { sql } from "kysely";
import { expect, it, onTestFinished } from "vitest";
import { createServices, hasServers } from "../../server/src/testing/services.js";
import { keyedSpec, serve } from "../../server/src/testing/test-api.js";
import { hasPgBouncer, pgBouncerFront } from "../testing/postgres-fronts.js";

it.runIf(hasServers && hasPgBouncer)(
  "behind PgBouncer, a write commits exactly when its record is stored",
  async () => {
    const { options, remove } = await createServices();
    onTestFinished(remove);
    const front = await pgBouncerFront(options.databaseUrl, 2);
    onTestFinished(front.close);
    const up = (db) =>
      sql`create table notes (n int); alter table specbound.idempotency_records add check (status <> 202)`.execute(
        db,
      );
    const { api, call } = await serve({
      spec: keyedSpec({ "POST /notes": { "x-idempotency": "required", security: [] } }),
      databaseUrl: front.url,
      migrations: { "001": { up } },
      handlers: {
        "POST /notes": async ({ db, body }) => {
          await db.insertInto("notes").values(body).execute();
          return { status: body.n % 2 ? 202 : 201, body };
        },
      },
    });
    const numbers = Array.from({ length: 40 }, (_, n) => n);
    const isStored = async (n) =>
      (await call("/notes", { json: { n }, headers: { "idempotency-key": String(n) } })).status < 300;
    for (let round = 0; round < 2; round++)
      expect(await Promise.all(numbers.map(isStored))).toEqual(numbers.map((n) => n % 2 === 0));
    const notes = await api.db.selectFrom("notes").select("n").orderBy("n").execute();
    expect(notes.map(({ n }) => n)).toEqual(numbers.filter((n) => n % 2 === 0));
  },
);
