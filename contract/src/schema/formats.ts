import type { Format } from "ajv";
import { fullFormats } from "ajv-formats/dist/formats.js";

// `url` is in no standard, refuses private addresses and can take minutes on a crafted value.
const { url: _url, ...standard } = fullFormats;

const signed = (bits: number): Format => ({
  type: "number",
  // The largest int64 rounds up to 2 ** 63, which subtracting one leaves as it is.
  validate: (value) => Number.isInteger(value) && value >= -(2 ** (bits - 1)) && value <= 2 ** (bits - 1) - 1,
});

/** The formats that are checked. Any other is an annotation. */
export const FORMATS: Readonly<Record<string, Format>> = {
  ...standard,
  int32: signed(32),
  int64: signed(64),
  // The library's own passes any text that has one line of base64, or an empty line.
  byte: (text) => {
    const joined = text.replace(/\r?\n/g, "");
    return joined.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(joined);
  },
};

/** The test that the validator makes for a format, which passes values of other types; `undefined` for an annotation. */
export function formatCheck(name: string): ((value: unknown) => boolean) | undefined {
  const format = Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
  if (format === undefined || format === true) return undefined;
  const { type = "string", validate } =
    typeof format === "object" && "validate" in format ? format : { validate: format, type: undefined };
  return (value) => {
    if (typeof value !== type) return true;
    return typeof validate === "function"
      ? Reflect.apply(validate, undefined, [value])
      : RegExp(validate).test(String(value));
  };
}
