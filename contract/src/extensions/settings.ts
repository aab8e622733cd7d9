import type { JsonObject } from "../json.js";
import type { Cors } from "./cors.js";
import { type Extension, readExtension } from "./extension.js";
import { dateSchema, isInCalendar, readSunset, type Sunset, sunsetExtension } from "./sunset.js";

export interface Bucket {
  readonly name: string;
  readonly limit: number;
  readonly windowMs: number;
  readonly per: "tenant" | "key" | "ip";
}

/** `x-specbound`, with its defaults filled in. */
export interface Settings {
  readonly keyPrefix: string;
  readonly scopes: Readonly<Record<string, string>>;
  readonly buckets: ReadonlyMap<string, Bucket>;
  readonly cors?: Cors;
  /** `problem` for refusals as RFC 9457 has them. */
  readonly errors?: "problem";
  /** Set if the whole version is deprecated. */
  readonly deprecated?: { readonly since?: Date };
  /** When the whole version may be removed. */
  readonly sunset?: Sunset;
  /** The API's own extensions. */
  readonly extensions: readonly Extension[];
}

interface WrittenSettings {
  keyPrefix?: string;
  scopes?: Record<string, string>;
  buckets?: Record<string, { limit: number; window: string; per?: Bucket["per"] }>;
  cors?: Cors;
  errors?: "problem";
  deprecated?: boolean | string;
  sunset?: unknown;
  extensions?: Record<string, JsonObject>;
}

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const DURATION = /^([1-9]\d{0,7})(ms|s|m|h|d)$/;

/** `"90s"` → 90000; `undefined` for anything that is no duration. */
export function parseDuration(text: string): number | undefined {
  const [, count, unit = ""] = DURATION.exec(text) ?? [];
  return count === undefined ? undefined : Number(count) * (UNIT_MS[unit] ?? 1);
}

/** 90000 → `"90s"`, in the largest unit that fits exactly. */
export function formatDuration(ms: number): string {
  const [unit, size] = Object.entries(UNIT_MS).findLast(([, each]) => ms % each === 0) ?? ["ms", 1];
  return `${ms / size}${unit}`;
}

export const settingsExtension: Extension<WrittenSettings> = {
  name: "x-specbound",
  on: "document",
  schema: {
    type: "object",
    additionalProperties: false,
    properties: {
      keyPrefix: {
        title: "up to 20 letters, digits and underscores, starting with a letter",
        type: "string",
        pattern: "^[A-Za-z][A-Za-z0-9_]{0,19}$",
      },
      hideInternal: { type: "boolean" },
      scopes: {
        type: "object",
        // The scope-token of RFC 6749, less `*`, which means every scope.
        propertyNames: {
          title: 'printable ASCII without spaces or quotes, and not "*"',
          pattern: "^(?!\\*$)[!#-\\[\\]-~]+$",
        },
        additionalProperties: { title: "a description of the scope", type: "string" },
      },
      buckets: {
        type: "object",
        propertyNames: { title: "letters, digits and _ . : -", pattern: "^[\\w.:-]+$" },
        additionalProperties: {
          type: "object",
          additionalProperties: false,
          required: ["limit", "window"],
          properties: {
            limit: {
              title: "a whole number from 1 up",
              type: "integer",
              minimum: 1,
              maximum: Number.MAX_SAFE_INTEGER,
            },
            window: {
              title: "a duration such as 30s, 5m, 1h or 1d",
              type: "string",
              pattern: DURATION.source,
            },
            per: { enum: ["tenant", "key", "ip"] },
          },
        },
      },
      errors: { enum: ["problem"] },
      deprecated: { ...dateSchema, title: "true, or a date such as 2027-01-31", type: ["boolean", "string"] },
      sunset: sunsetExtension.schema,
      cors: {
        type: "object",
        additionalProperties: false,
        required: ["origins"],
        properties: {
          origins: {
            type: "array",
            items: {
              title: 'an origin such as https://app.example.com or https://*.example.com, or "*"',
              type: "string",
              pattern: "^(\\*|[a-z][a-z0-9+.-]*://((\\*\\.)?[a-z0-9.-]+|\\[[0-9a-f:]+\\])(:\\d+)?)$",
            },
          },
          credentials: { type: "boolean" },
          headers: {
            type: "array",
            items: { title: "a header's name, such as x-app-version", type: "string", pattern: "^[\\w.-]+$" },
          },
          maxAge: { type: "integer", minimum: 0 },
        },
      },
      extensions: {
        type: "object",
        propertyNames: { title: "x- and a lower-case name", pattern: "^x-[a-z0-9-]+$" },
        additionalProperties: { title: "the JSON Schema of the extension's value", type: "object" },
      },
    },
  },
};

export function readSettings(document: JsonObject): Settings {
  const written = readExtension(settingsExtension, document) ?? {};
  const buckets = Object.entries(written.buckets ?? {}).map(
    ([name, { limit, window, per }]): [string, Bucket] => [
      name,
      { name, limit, windowMs: parseDuration(window) ?? 0, per: per ?? "tenant" },
    ],
  );
  const { deprecated } = written;
  const since = typeof deprecated === "string" && isInCalendar(deprecated) ? new Date(deprecated) : undefined;
  return {
    keyPrefix: written.keyPrefix ?? "api",
    scopes: written.scopes ?? {},
    buckets: new Map(buckets),
    cors: written.cors,
    errors: written.errors,
    deprecated: deprecated ? { since } : undefined,
    sunset: readSunset({ [sunsetExtension.name]: written.sunset }),
    extensions: Object.entries(written.extensions ?? {}).map(([name, schema]) => ({
      name,
      on: "operation",
      schema,
    })),
  };
}
