import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { asObject, InputError } from "@specbound/contract";
import { WHOLE_API } from "@specbound/rules/diff";
import { callsToVersion } from "./calls-to-version.js";

export const USAGE_DAYS = 30;

export interface Caller {
  readonly tenant: string;
  readonly requests: number;
}

/** The live calls to one version in the last 30 days: for each of these operations, an entry for each tenant. */
export type Usage = (operations: readonly string[]) => Caller[];

/** Reads what `specbound usage` exports, and gives the usage of each of the versions that are served together. */
export function readUsage(
  file: string,
  cwd: string,
  now: Date,
): (versions: readonly string[]) => Map<string, Usage> {
  const firstDay = new Date(now.getTime() - (USAGE_DAYS - 1) * 86_400_000).toISOString().slice(0, 10);
  const rows = readRows(file, cwd).map((row, index) => {
    const { day, tenant, environment, operation, requests, version } = asObject(row);
    const wrong = (field: string, wanted: string): InputError =>
      new InputError(`${file}: usage[${index}].${field} must be ${wanted}.`);
    if (typeof day !== "string" || !/^\d{4}-\d{2}-\d{2}$/.test(day))
      throw wrong("day", "a date such as 2026-12-20");
    if (typeof tenant !== "string") throw wrong("tenant", "a string");
    if (typeof environment !== "string") throw wrong("environment", '"live" or "test"');
    if (typeof operation !== "string") throw wrong("operation", 'a string such as "POST /orders"');
    if (typeof requests !== "number" || requests < 0) throw wrong("requests", "a count");
    if (version !== undefined && typeof version !== "string")
      throw wrong("version", 'a string such as "1.0.0"');
    return { day, tenant, environment, operation, requests, version };
  });
  const recent = rows.filter(
    ({ environment, day, requests }) => environment === "live" && day >= firstDay && requests > 0,
  );
  return (versions) =>
    new Map(versions.map((each) => [each, usageOf(recent.filter(callsToVersion(each, versions, rows)))]));
}

function usageOf(rows: readonly (Caller & { readonly operation: string })[]): Usage {
  const calls = new Map<string, Caller[]>();
  for (const row of rows) {
    if (!calls.has(row.operation)) calls.set(row.operation, []);
    calls.get(row.operation)?.push(row);
  }
  for (const [operation, each] of calls) calls.set(operation, byTenant(each));
  return (operations) =>
    (operations.includes(WHOLE_API) ? [...calls.keys()] : operations).flatMap(
      (each) => calls.get(each) ?? [],
    );
}

/** One entry for each tenant, the busiest first. */
export function byTenant(calls: readonly Caller[]): Caller[] {
  const totals = new Map<string, number>();
  for (const { tenant, requests } of calls) totals.set(tenant, (totals.get(tenant) ?? 0) + requests);
  return Array.from(totals, ([tenant, requests]) => ({ tenant, requests })).sort(
    (one, other) => other.requests - one.requests,
  );
}

function readRows(file: string, cwd: string): readonly unknown[] {
  let rows: unknown;
  try {
    rows = asObject(JSON.parse(readFileSync(resolve(cwd, file), "utf8"))).usage;
  } catch (error) {
    const isMissing = asObject(error).code === "ENOENT";
    throw new InputError(`${file}: ${isMissing ? "no such file" : asObject(error).message}.`);
  }
  if (Array.isArray(rows)) return rows;
  throw new InputError(`${file}: expected { "usage": [...] }, as \`specbound usage\` writes it.`);
}
