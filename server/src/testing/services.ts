import { randomBytes } from "node:crypto";
import { Redis } from "ioredis";
import pg from "pg";

const { DATABASE_URL, REDIS_URL } = process.env;

/** Whether real PostgreSQL and Redis are at hand. Suites that need them use `describe.runIf(hasServers)`. */
export const hasServers = Boolean(DATABASE_URL && REDIS_URL);

async function administer(statement: string) {
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** A database and a Redis key prefix of the test's own, as options for `createApi`. */
export async function createServices(databaseSettings = "") {
  const name = `specbound_test_${randomBytes(6).toString("hex")}`;
  await administer(`create database ${name} ${databaseSettings}`);
  const url = new URL(DATABASE_URL ?? "");
  url.pathname = `/${name}`;
  return {
    options: { databaseUrl: url.href, redisUrl: REDIS_URL ?? "", redisPrefix: name },
    async remove() {
      await administer(`drop database ${name} with (force)`);
      const redis = new Redis(REDIS_URL ?? "");
      const keys = await redis.keys(`${name}*`);
      if (keys.length > 0) await redis.del(keys);
      redis.disconnect();
    },
  };
}

/** A pool's `end` resolves before its connections have closed, and dropping the database then is an error on each. */
export const quietPool = (config: pg.PoolConfig) => new pg.Pool(config).on("error", () => {});
