import { isUtf8 } from "node:buffer";
import { LIMITS, PAST_LIMIT } from "./limits.js";

// Bytes 0x80 to 0x9F of Windows-1252. Some versions of Node decode that label as Latin-1.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

type Tell<Result> = (line: number, text: string) => Result;

/** The text of a file, without a byte-order mark and with `\n` for every line end. */
export function decode(bytes: Uint8Array, refuse: Tell<never>, warn: Tell<void>): string {
  const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), refuse, warn);
  if (text.includes("\0")) refuse(1, "this is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.");
  const lineEnds = /\r\n?|\n/g;
  for (let line = 1; text.length > LIMITS.lines && lineEnds.test(text); line++) {
    if (line > LIMITS.lines) refuse(line, PAST_LIMIT.lines);
  }
  return (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text).replace(/^\ufeff+/, "");
}

/** Without a mark, UTF-16 shows in the zero byte of its first character, which in a spec is ASCII. */
export function utf16Of([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : undefined;
}

function characters(bytes: Buffer, refuse: Tell<never>, warn: Tell<void>): string {
  const wide = utf16Of(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const utf8 = bytes.toString("utf8");
  if (isUtf8(bytes)) return utf8;
  // Reading a damaged UTF-8 file as Windows-1252 would garble all of its other accents.
  if (/[\u0080-\ufffc]/.test(utf8)) {
    const line = lineAt(utf8, utf8.indexOf("\ufffd"));
    refuse(line, "this line is not valid UTF-8, though other parts of the file are. Save it as UTF-8.");
  }
  // Western text has its accents between plain letters. A long run of them is another script's code page.
  const run = utf8.search(/\ufffd{16}/);
  if (run >= 0) refuse(lineAt(utf8, run), "this is neither UTF-8 nor Windows-1252. Save the file as UTF-8.");
  // Short words of another script look like accents, so only the author can tell whether the guess is right.
  const line = lineAt(utf8, utf8.indexOf("\ufffd"));
  if (!bytes.includes(0))
    warn(line, "this is not UTF-8, so the file is read as Windows-1252. Save it as UTF-8.");
  const utf16 = Buffer.alloc(bytes.length * 2);
  bytes.forEach((byte, index) => {
    utf16.writeUInt16LE(byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte, index * 2);
  });
  return utf16.toString("utf16le");
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n", LIMITS.lines).length;
}
