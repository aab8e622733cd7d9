import { sql } from "kysely";
import { shopWith } from "../../../server/src/features/webhooks/testing/shop-versions.js";
import { isolateTenants } from "../../../server/src/index.js";
import { serve } from "../../../server/src/testing/test-api.js";

const migrations = {
  notes: {
    async up(db) {
      await sql`create table notes (tenant text not null, environment text not null, text text not null)`.execute(
        db,
      );
      await isolateTenants(db, "notes");
    },
  },
};

const notes = async ({ db }) => ({
  status: 200,
  body: await db.selectFrom("notes").select("text").execute(),
});

async function addNote({ db, actor: { tenant, environment }, body, emit }) {
  await db.insertInto("notes").values({ tenant, environment, text: body.text }).execute();
  return { status: 201, body: await emit({ type: "order.created", data: { id: body.text.length } }) };
}

/** The API that wrote the dump: three versions, webhooks and row security, with its clock stopped at `at`. */
export function startStoredApi(options, at) {
  const handlers = { idempotent: addNote, plain: notes, open: notes };
  return serve(
    shopWith(undefined, { ...options, handlers, migrations, rowSecurity: true, now: () => Date.parse(at) }),
  );
}
