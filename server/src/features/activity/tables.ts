import { sql } from "kysely";
import type { Environment } from "../../core/actor.js";

/** Stands for the tenant of a request that nobody signed in to. No real tenant's name is empty. */
export const NO_TENANT = "";

/** Stands for the version of a request to an API that served only one. */
export const NO_VERSION = "";

export interface RequestRow {
  at: Date;
  /** The caller may choose it, so it is not unique. */
  request_id: string;
  tenant: string;
  environment: Environment | null;
  key_id: string | null;
  client_id: string | null;
  user_id: string | null;
  address: string;
  /** The method and the path template. The path itself stays out, because tokens travel in paths. */
  operation: string;
  status: number;
  code: string | null;
  duration_ms: number;
  /** The `info.version` of the contract that served it, as it was then. */
  version: string;
}

/** One caller's requests to one operation in one hour. */
export interface UsageRow {
  tenant: string;
  hour: Date;
  environment: Environment;
  /** Empty where there is none, like `client_id`. */
  key_id: string;
  client_id: string;
  operation: string;
  operation_id: string | null;
  requests: number;
  /** Those of `requests` with a status from 400 up, other than 429. */
  errors: number;
  rate_limited: number;
  /** Those of `errors` that came with a revoked or expired key. */
  refused_keys: number;
  version: string;
}

export type ActivityTables = {
  "specbound.requests": RequestRow & { id: string };
  "specbound.usage": Omit<UsageRow, "version">;
  "specbound.version_usage": UsageRow;
};

/** The counts with a version and those without, to select from. */
export const ALL_USAGE = sql<UsageRow>`(
  select *, '' as version from specbound.usage union all select * from specbound.version_usage)`.as("usage");
