import { InputError, isObject, messageOf } from "@specbound/contract";
import { type Kysely, type Migration, type MigrationProvider, sql } from "kysely";
import { ApiError } from "../../core/api-error.js";
import { openHistory, pendingMigrations } from "./migration-history.js";
import { runtimeMigrations } from "./migrations/index.js";
import type { ConnectionSource } from "./pool.js";
import { bindTo } from "./tenants/binding.js";
import { createTransactions } from "./transactions.js";

/** Kysely migrations by name, which sets their order, or a provider of them. */
export type Migrations = Readonly<Record<string, Migration>> | MigrationProvider;

// Any number will do, as long as every version uses the same.
const MIGRATION_LOCK = sql.raw("7306916042131010001");
// Kysely's `Migrator` takes this one, and a project may run that on the same table.
const KYSELY_LOCK = sql.raw("3853314791062309107");

const INSUFFICIENT_PRIVILEGE = "42501";
const NO_USABLE_SCHEMA = "3F000";

const isProvider = (value: Migrations): value is MigrationProvider =>
  typeof value.getMigrations === "function";

/** Runs the runtime's migrations, then the application's, all or none. Returns the names of those that ran. */
export function migrate(pool: ConnectionSource, application?: Migrations): Promise<string[]> {
  return createTransactions({ trustsScripts: true }).run(
    pool,
    {},
    { statement: "begin isolation level read committed" },
    async (db) => {
      await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK}), pg_advisory_xact_lock(${KYSELY_LOCK})`.execute(
        db,
      );
      // A migration that changes rows means those of every tenant.
      await sql.raw(bindTo("all")).execute(db);
      return [
        ...(await runPending(db, runtimeMigrations, "migrations", "specbound")),
        ...(application ? await runPending(db, application, "kysely_migration") : []),
      ];
    },
  );
}

async function runPending(
  db: Kysely<unknown>,
  given: Migrations,
  table: string,
  schema?: string,
): Promise<string[]> {
  let step = "Migrating";
  try {
    const migrations = isProvider(given) ? await given.getMigrations() : given;
    const history = await openHistory(db, table, schema);
    const pending = pendingMigrations(Object.keys(migrations), history.names);
    for (const name of pending) {
      step = `Migration "${name}"`;
      await migrations[name]?.up(db);
      await history.add(name);
    }
    return pending;
  } catch (cause) {
    // The database has gone or is read-only, which is no fault of the migration.
    if (cause instanceof ApiError && cause.code === "UNAVAILABLE") throw cause;
    throw new InputError(`${step} failed and changed nothing: ${messageOf(cause)}.${adviceOn(cause)}`, {
      cause,
    });
  }
}

function adviceOn(error: unknown): string {
  const code = isObject(error) ? error.code : undefined;
  if (code === NO_USABLE_SCHEMA) return " Check that the schema exists and that the role has USAGE on it.";
  if (code !== INSUFFICIENT_PRIVILEGE) return "";
  return " Grant the role that privilege, or run `specbound migrate` as a role that has it.";
}
