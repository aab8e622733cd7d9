/** 128 random bits in hex, a digit from each byte. `crypto.randomUUID` is missing on pages that are served without TLS. */
export const randomId = (): string =>
  [...crypto.getRandomValues(new Uint8Array(32))].map((byte) => (byte % 16).toString(16)).join("");
