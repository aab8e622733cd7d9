import type { Style } from "./operation.js";
import { entriesOf, isNested, repeated, simple, toText } from "./styles.js";

/** For text between separators that `encodeURIComponent` leaves alone, such as dots. */
export function fullyEncoded(style: Style): Style {
  const encode = (text: string): string =>
    encodeURIComponent(text).replace(
      /[^a-z\d%]/gi,
      (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  return (name, value) => style(name, value, encode);
}

/**
 * `allowReserved`: reserved characters and percent-encoded triples go out as they are. A query has no place for
 * `#`, `[` and `]`, and `&`, `+` and the style's `separators` would change the value.
 */
export function reserved(style: Style, separators = ""): Style {
  const write = (piece: string): string =>
    /^(%..|[:/?@$,;=])$/.test(piece) && !separators.includes(piece) ? piece : encodeURIComponent(piece);
  return (name, value) => style(name, value, (text) => text.replace(/%[\da-f]{2}|./gisu, write));
}

/** For a list in a header and the `cookie` style, which a server does not percent-decode. */
export function verbatim(style: Style, separators: string): Style {
  return (name, value) =>
    style(name, value, (text) => {
      const isLost = text !== text.trim() || (text === "" && isNested(value));
      return isLost || [...separators].some((sign) => text.includes(sign)) ? refuse(name) : text;
    });
}

/** A parameter with JSON `content`, in ASCII so that it fits a header too. */
export function asJson(style: Style): Style {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return (name, value, encode) => style(name, JSON.stringify(value).replace(/[^ -~]/g, escaped), encode);
}

/** `tag=a,b`, or with another separator. */
export function delimited(separator: "," | " " | "|"): Style {
  return (name, value, encode) => {
    const pieces = (isNested(value) && !Array.isArray(value) ? entriesOf(value) : [value]).flat().map(toText);
    // A space and a bar are percent-encoded as separators too, and one empty item looks like none.
    const holdsSeparator = separator !== "," && pieces.some((piece) => piece.includes(separator));
    if (isNested(value) && (holdsSeparator || (pieces.length === 1 && pieces[0] === ""))) refuse(name);
    return `${encode(name)}=${pieces.map(encode).join(separator === "," ? separator : encode(separator))}`;
  };
}

/** `filter[status]=paid&filter[tags][0]=a` */
export const deepObject: Style = (name, value, encode) =>
  isNested(value)
    ? entriesOf(value)
        .map(([key, each]) =>
          /^$|[[\]]/.test(key) ? refuse(name) : deepObject(`${name}[${key}]`, each, encode),
        )
        .filter(Boolean)
        .join("&")
    : repeated(name, value, encode);

/** `x=1,y=2` for a map, and `a,b` for a list. */
export function exploded(separator: "," | "."): Style {
  return (name, value, encode) => {
    if (!isNested(value)) return simple(name, value, encode);
    const write = (each: unknown): string => {
      const text = encode(toText(each));
      return separator === "." ? text.replaceAll(".", "%2E") : text;
    };
    return entriesOf(value)
      .map(([key, each]) => (Array.isArray(value) ? write(each) : `${write(key)}=${write(each)}`))
      .join(separator);
  };
}

/** `.a,b`, or exploded `.a.b` */
export function label(explode: boolean): Style {
  return (name, value, encode) => `.${(explode ? exploded(".") : simple)(name, value, encode)}`;
}

/** `;tag=a,b`, or exploded `;tag=a;tag=b` */
export function matrix(explode: boolean): Style {
  return (name, value, encode) => {
    const pairs = (explode ? repeated : delimited(","))(name, value, encode);
    return pairs && `;${pairs.replaceAll("&", ";")}`;
  };
}

function refuse(name: string): never {
  throw new TypeError(`${name} has an empty item or a separator in an item, which its style cannot carry.`);
}
