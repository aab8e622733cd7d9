import type { JsonObject } from "../json.js";
import { type Extension, readExtension } from "./extension.js";

export interface Sunset {
  /** When the operation may be removed. */
  readonly date: Date;
  /** When it was deprecated. */
  readonly since?: Date;
  /** A page that says what to use instead. */
  readonly link?: string;
}

const DATE = "^\\d{4}-\\d{2}-\\d{2}(T\\d{2}:\\d{2}:\\d{2}(\\.\\d+)?(Z|[+-]\\d{2}:\\d{2}))?$";
export const dateSchema = { title: "a date such as 2027-06-30", type: "string", pattern: DATE };

export const sunsetExtension: Extension<string | { date: string; since?: string; link?: string }> = {
  name: "x-sunset",
  on: "operation",
  schema: {
    title: "a date such as 2027-06-30, or { date, since, link }",
    type: ["string", "object"],
    pattern: DATE,
    additionalProperties: false,
    required: ["date"],
    properties: {
      date: dateSchema,
      since: dateSchema,
      link: { title: "an http or https URL in ASCII", type: "string", pattern: "^https?://[!#-;=?-~]+$" },
    },
  },
};

/** `x-sunset` on an operation, a parameter or a property; `undefined` unless its dates are in the calendar. */
export function readSunset(owner: JsonObject): Sunset | undefined {
  const written = readExtension(sunsetExtension, owner);
  if (written === undefined) return undefined;
  const { date, since, link } =
    typeof written === "string" ? { date: written, since: undefined, link: undefined } : written;
  if (!isInCalendar(date) || (since !== undefined && !isInCalendar(since))) return undefined;
  return { date: new Date(date), since: since === undefined ? undefined : new Date(since), link };
}

// `new Date` rolls 30 February over into March.
export function isInCalendar(text: string): boolean {
  const day = text.slice(0, 10);
  return !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}
