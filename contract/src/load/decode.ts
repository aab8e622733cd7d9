import { isUtf8 } from "node:buffer";

// Bytes 0x80 to 0x9F of Windows-1252. Some versions of Node decode that label as Latin-1.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** The text of a file, without a byte-order mark and with `\n` for every line end. */
export function decode(bytes: Uint8Array, refuse: (line: number, cause: string) => never): string {
  const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), refuse);
  if (text.includes("\0")) refuse(1, "this is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.");
  return (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text).replace(/^\ufeff+/, "");
}

function characters(bytes: Buffer, refuse: (line: number, cause: string) => never): string {
  // Without a mark, UTF-16 shows in the zero byte of its first character, which in a spec is ASCII.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  const utf8 = bytes.toString("utf8");
  if (isUtf8(bytes)) return utf8;
  // Reading a damaged UTF-8 file as Windows-1252 would garble all of its other accents.
  if (/[\u0080-\ufffc]/.test(utf8)) {
    const line = utf8.slice(0, utf8.indexOf("\ufffd")).split("\n").length;
    refuse(line, "this line is not valid UTF-8, though other parts of the file are. Save it as UTF-8.");
  }
  return bytes
    .toString("latin1")
    .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}
