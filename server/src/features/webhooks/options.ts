import { isIP } from "node:net";
import { parseDuration } from "@specbound/contract";

export interface WebhookOptions {
  /** The wait after each failed attempt, such as `["5s", "5m", "2h"]`. Default: nine that add up to about three days. */
  readonly retrySchedule?: readonly string[];
  /** How long an attempt may take, from the look-up to the end of the answer. Default: 15 000. */
  readonly timeoutMs?: number;
  /** Addresses and subnets that may be private, and reached over plain http: `["127.0.0.1", "10.1.0.0/16"]`. */
  readonly allowAddresses?: readonly string[];
  /** `false` only queues, and leaves the sending to other processes or to `api.webhooks.deliverDue`. */
  readonly deliver?: boolean;
  /** Keeps a process that only sends from exiting when it is idle, until `api.close()`. Default: false. */
  readonly keepAlive?: boolean;
}

export const DAY_MS = 86_400_000;
export const RETENTION_MS = 30 * DAY_MS;
export const DEFAULT_TIMEOUT_MS = 15_000;

// The schedule that Standard Webhooks gives as its example.
const DEFAULT_SCHEDULE = ["5s", "5m", "30m", "2h", "5h", "10h", "14h", "20h", "24h"];

/** In milliseconds, with `NaN` for what is no duration. */
export function delaysOf(schedule: readonly unknown[] = DEFAULT_SCHEDULE): number[] {
  return schedule.map((text) => parseDuration(String(text)) ?? Number.NaN);
}

export function isSchedule(value: unknown): boolean {
  return Array.isArray(value) && delaysOf(value).reduce((sum, each) => sum + each, 0) < RETENTION_MS;
}

export function isAddressList(value: unknown): boolean {
  const isEntry = (entry: unknown): boolean => {
    const [, address = "", bits = 0] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(String(entry)) ?? [];
    return typeof entry === "string" && isIP(address) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
  };
  return Array.isArray(value) && value.every(isEntry);
}
