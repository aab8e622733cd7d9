import type { Format } from "ajv";
import { fullFormats } from "ajv-formats/dist/formats.js";

// `url` is in no standard, refuses private addresses and can take minutes on a crafted value.
const { url: _url, ...standard } = fullFormats;

const signed = (bits: number): Format => ({
  type: "number",
  // The largest int64 rounds up to 2 ** 63, which subtracting one leaves as it is.
  validate: (value) => Number.isInteger(value) && value >= -(2 ** (bits - 1)) && value <= 2 ** (bits - 1) - 1,
});

const DATE = /^\d{4}-\d\d-\d\dt/i;
const TIME = /^\d\d:\d\d:\d\d(?:\.\d+)?(?:z|[+-]\d\d:\d\d)$/i;
const LOCAL_PART = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;

/** RFC 5321's Mailbox. The library's own refuses quoted names, address literals and hosts without a dot. */
function isEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  if (at < 0 || text.length > 254 || !LOCAL_PART.test(text.slice(0, at))) return false;
  const host = text.slice(at + 1);
  const [, v6, address] = /^\[(IPv6:)?(.*)\]$/i.exec(host) ?? [];
  if (address !== undefined) return passes(v6 ? standard.ipv6 : standard.ipv4, address);
  return !host.endsWith(".") && passes(standard.hostname, host);
}

/** The formats that are checked. Any other is an annotation. */
export const FORMATS: Readonly<Record<string, Format>> = {
  ...standard,
  int32: signed(32),
  int64: signed(64),
  email: isEmail,
  // The library's own take more than the RFCs do: a space for the T, an offset without its colon, a URN.
  time: (text) => TIME.test(text) && passes(standard.time, text),
  "date-time": (text) => DATE.test(text) && TIME.test(text.slice(11)) && passes(standard["date-time"], text),
  uuid: /^[0-9a-f]{8}-(?:[0-9a-f]{4}-){3}[0-9a-f]{12}$/i,
  // The library's own passes any text that has one line of base64, or an empty line.
  byte: (text) => {
    const joined = text.replace(/\r?\n/g, "");
    return joined.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(joined);
  },
};

/** The test that the validator makes for a format, which passes values of other types; `undefined` for an annotation. */
export function formatCheck(name: string): ((value: unknown) => boolean) | undefined {
  const format = Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
  return format === undefined || format === true ? undefined : (value) => passes(format, value);
}

function passes(format: Format, value: unknown): boolean {
  const { type = "string", validate } =
    typeof format === "object" && "validate" in format ? format : { validate: format, type: undefined };
  if (typeof value !== type || validate === true) return true;
  if (typeof validate === "function") return Reflect.apply(validate, undefined, [value]);
  return (typeof validate === "string" ? RegExp(validate) : validate).test(String(value));
}
