import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { createApi, listen } from "specbound/server";
import { encryptionKey, handlers, migrations, spec } from "./order-api.js";

const { port = 0, splitTransaction, printKey, ...options } = JSON.parse(process.argv[2] ?? "{}");

// The mistake that the crash test must be able to catch: the order and the record commit separately.
const apart = new Kysely({
  dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: options.databaseUrl }) }),
});
const order = splitTransaction ? (input) => handlers.order({ ...input, db: apart }) : handlers.order;

const api = await createApi({
  spec,
  handlers: { ...handlers, order },
  migrations,
  encryptionKey,
  ...options,
});
const { url } = await listen(api, { port, host: "127.0.0.1" });
const key = printKey && (await api.keys.create({ tenant: "acme", name: "printed" })).secret;
console.log(JSON.stringify({ ready: { url, key } }));
