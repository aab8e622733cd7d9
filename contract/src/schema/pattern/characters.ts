import type { AST } from "@eslint-community/regexpp";

/** Whether a character is wanted. */
export type Reader = (code: number) => boolean;

export const ASCII = 128;
const WORD = /\w/;

/** Gives the reader of an element that stands for exactly one character, such as `a`, `\d` or `(?:.|\n)`. */
export function createReaders(unicode: boolean): (element: AST.Element) => Reader | undefined {
  const known = new Map<string, Reader>();
  return (element) => {
    const source = classOf(element, unicode);
    if (source === undefined) return undefined;
    const reader = known.get(source) ?? classReader(source, unicode);
    known.set(source, reader);
    return reader;
  };
}

function classOf(element: AST.Element, unicode: boolean): string | undefined {
  if (element.type === "Character") {
    // Its own spelling may be an octal escape, or mean something else by itself.
    const hex = element.value.toString(16).padStart(4, "0");
    return unicode ? `\\u{${hex}}` : `\\u${hex}`;
  }
  if (element.type.startsWith("Character")) return element.raw;
  if (element.type !== "CapturingGroup" && element.type !== "Group") return undefined;
  const classes = element.alternatives.map(({ elements: [only, more] }) =>
    only && !more ? classOf(only, unicode) : undefined,
  );
  return classes.includes(undefined) ? undefined : classes.join("|");
}

/** The engine decides what is in a class. The copies of a repeated class all ask about the same character in a row. */
function classReader(source: string, unicode: boolean): Reader {
  const expression = new RegExp(`^(?:${source})`, unicode ? "u" : "");
  const test: Reader = (code) => expression.test(String.fromCodePoint(code));
  const ascii = Array.from({ length: ASCII }, (_, code) => test(code));
  let last = -1;
  let answer = false;
  return (code) => {
    if (code < ASCII) return ascii[code] === true;
    if (code !== last) answer = test(code);
    last = code;
    return answer;
  };
}

/** The character after this index, or before it. Under the `u` flag a surrogate pair is one. */
export function codeAt(text: string, index: number, unicode: boolean, backward: boolean): number {
  const unit = text.charCodeAt(backward ? index - 1 : index);
  const whole = unicode && unit >= 0xd800 ? (text.codePointAt(backward ? index - 2 : index) ?? 0) : 0;
  return whole > 0xffff ? whole : unit;
}

export function isWordBoundary(text: string, index: number): boolean {
  return WORD.test(text.charAt(index - 1)) !== WORD.test(text.charAt(index));
}
