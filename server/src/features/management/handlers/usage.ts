import { sql } from "kysely";
import { readDate } from "../../../stores/database/read-date.js";
import { ALL_USAGE } from "../../activity/tables.js";
import type { Counts } from "../generated/schema.js";
import { keyMentions } from "./key-mentions.js";
import type { HandlersOf, Managed } from "./managed.js";
import { namesOf } from "./version-names.js";

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const MOST = 100;
const NOTHING: Counts = { requests: 0, errors: 0, rateLimited: 0 };

const counts = sql<Counts>`json_build_object(
  'requests', sum(requests), 'errors', sum(errors), 'rateLimited', sum(rate_limited))`.as("counts");
const busiestFirst = sql`sum(requests) desc`;

export function usageHandlers({ contract, versions, now }: Managed): HandlersOf<"usage"> {
  const sunsets = new Map(
    contract.operations
      .filter(({ deprecated, sunset }) => deprecated || sunset)
      .map(({ label, sunset }) => [label, sunset?.date.toISOString() ?? null]),
  );

  return {
    async "usage.get"({ actor: { tenant }, db, query: { days, environment, keyId, operation, version } }) {
      const [step, stepMs] = days <= 2 ? (["hour", HOUR_MS] as const) : (["day", DAY_MS] as const);
      const length = (days * DAY_MS) / stepMs;
      const start = (Math.floor(now() / stepMs) - length + 1) * stepMs;

      let usage = db
        .selectFrom(ALL_USAGE)
        .where("tenant", "=", tenant)
        .where("hour", ">=", new Date(start))
        .where("environment", "=", environment);
      if (keyId) usage = usage.where("key_id", "=", keyId);
      if (operation) usage = usage.where("operation", "=", operation);
      const recorded =
        version || versions.length > 1
          ? (await usage.select("version").distinct().execute()).map((row) => row.version)
          : [];
      if (version) usage = usage.where(sql<boolean>`version = any (${namesOf(versions, version, recorded)})`);

      const steps = await usage
        .select([sql<Date>`date_trunc(${step}, hour, 'UTC')`.as("at"), counts])
        .groupBy("at")
        .execute();
      const callers = await usage
        .select(["key_id", "client_id", counts])
        .groupBy(["key_id", "client_id"])
        .orderBy(busiestFirst)
        .limit(MOST)
        .execute();
      const operations = await usage
        .select(["operation", counts])
        .groupBy("operation")
        .orderBy(busiestFirst)
        .limit(MOST)
        .execute();
      const lastCalls = usage
        .select(["key_id", "client_id", sql<Date>`max(hour)`.as("last")])
        .select(sql<number>`sum(requests - refused_keys)::float8`.as("calls"))
        .whereRef("requests", ">", "refused_keys")
        .groupBy(["key_id", "client_id"])
        .orderBy(sql`last desc, calls desc`)
        .limit(MOST);
      const deprecated = await lastCalls
        .select("operation")
        .where(sql<boolean>`operation = any (${[...sunsets.keys()]})`)
        .groupBy("operation")
        .execute();
      const outdated = [];
      for (const { version: older } of versions.slice(0, -1)) {
        const rows = await lastCalls
          .where(sql<boolean>`version = any (${namesOf(versions, older, recorded)})`)
          .execute();
        outdated.push(...rows.map((row) => ({ ...row, version: older })));
      }

      const mention = await keyMentions(
        db,
        tenant,
        [...callers, ...deprecated, ...outdated].map((row) => row.key_id),
      );
      const who = (row: { key_id: string; client_id: string }) => ({
        key: mention(row.key_id),
        clientId: row.client_id || null,
      });
      const countsAt = new Map(steps.map((row) => [readDate(row.at).getTime(), row.counts]));
      const times = Array.from({ length }, (_, index) => start + index * stepMs);
      return {
        status: 200,
        body: {
          step,
          series: times.map((time) => ({
            at: new Date(time).toISOString(),
            counts: countsAt.get(time) ?? NOTHING,
          })),
          callers: callers.map((row) => ({ ...who(row), counts: row.counts })),
          operations,
          deprecated: deprecated.map((row) => ({
            operation: row.operation,
            sunset: sunsets.get(row.operation) ?? null,
            ...who(row),
            requests: row.calls,
            lastHour: readDate(row.last).toISOString(),
          })),
          outdated: outdated.map((row) => ({
            version: row.version,
            ...who(row),
            requests: row.calls,
            lastHour: readDate(row.last).toISOString(),
          })),
        },
      };
    },
  };
}
