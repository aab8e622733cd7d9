import { sql } from "kysely";
import { fromDrizzle, fromPg, fromPrisma } from "specbound/server";
import { quietPool } from "../../server/src/testing/services.js";

// The same few things, done as a user of each library would. `c` is a handler's `db` or `tx`, or a transaction's.

const kysely = async () => ({
  close() {},
  order: (c, ref) => c.insertInto("orders").values({ ref }).returningAll().executeTakeFirst(),
  add: (c, note) => c.insertInto("notes").values(note).execute(),
  find: (c, id) => c.selectFrom("notes").selectAll().where("id", "=", id).executeTakeFirst(),
  raw: async (c, text) => (await sql.raw(text).execute(c)).rows,
  transaction: (c, work, level) =>
    (level ? c.transaction().setIsolationLevel(level) : c.transaction()).execute(work),
});

async function plain(connectionString) {
  const pool = quietPool({ connectionString });
  const first = async (result) => (await result).rows[0];
  return {
    dataLayer: fromPg(pool),
    close: () => pool.end(),
    order: (c, ref) => first(c.query("insert into orders (ref) values ($1) returning *", [ref])),
    add: (c, { id, tenant, environment, data }) =>
      c.query({ text: "insert into notes values ($1, $2, $3, $4)", values: [id, tenant, environment, data] }),
    find: (c, id) => first(c.query("select * from notes where id = $1", [id])),
    raw: async (c, text) => (await c.query(text)).rows,
    async transaction(c, work, level) {
      const client = await c.connect();
      try {
        await client.query(level ? `BEGIN ISOLATION LEVEL ${level}` : "BEGIN");
        const result = await work(client);
        await client.query("COMMIT");
        return result;
      } catch (error) {
        await client.query("ROLLBACK");
        throw error;
      } finally {
        client.release();
      }
    },
  };
}

async function drizzle(url) {
  const { drizzle } = await import("drizzle-orm/node-postgres");
  const { customType, pgTable, serial, text, timestamp } = await import("drizzle-orm/pg-core");
  const orders = pgTable("orders", { id: serial(), ref: text() });
  const notes = pgTable("notes", {
    id: text(),
    tenant: text(),
    environment: text(),
    data: customType({ dataType: () => "bytea" })(),
    createdAt: timestamp({ withTimezone: true }),
  });
  const db = drizzle(quietPool({ connectionString: url }), { schema: { notes }, casing: "snake_case" });
  return {
    dataLayer: fromDrizzle(db),
    close: () => db.$client.end(),
    order: async (c, ref) => (await c.insert(orders).values({ ref }).returning())[0],
    add: async (c, note) => c.insert(notes).values(note),
    find: async (c, id) => c.query.notes.findFirst({ where: (note, { eq }) => eq(note.id, id) }),
    raw: async (c, text) => (await c.execute(text)).rows,
    transaction: (c, work, isolationLevel) => c.transaction(work, isolationLevel && { isolationLevel }),
  };
}

async function prisma(connectionString, module) {
  const { PrismaPg } = await import("@prisma/adapter-pg");
  const { PrismaClient } = await import(module);
  const client = new PrismaClient({ adapter: new PrismaPg({ connectionString }) });
  const levels = { serializable: "Serializable", "read committed": "ReadCommitted" };
  return {
    dataLayer: fromPrisma(client),
    close: () => client.$disconnect(),
    order: async (c, ref) => c.order.create({ data: { ref } }),
    add: async (c, data) => c.note.create({ data }),
    find: async (c, id) => (await c.note.findUnique({ where: { id } })) ?? undefined,
    raw: async (c, text) => c.$queryRawUnsafe(text),
    transaction: (c, work, level) => c.$transaction(work, { isolationLevel: levels[level] }),
  };
}

/** Each takes the database's URL, and Prisma also the module of its generated client. */
export const LAYERS = { kysely, pg: plain, drizzle, prisma };

/** What a handler, or the API outside one, has of the layer. */
export const clientOf = ({ db, tx }) => tx ?? db;
