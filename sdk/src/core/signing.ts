import { setHeader } from "./message.js";
import type { Scheme } from "./operation.js";
import { randomId } from "./random.js";
import { redirected } from "./redirects.js";

/** Signs with HMAC-SHA256 over method, path with query, timestamp, nonce and body, joined by line feeds. */
export const signedRequest: Scheme = ({ signingKey }) =>
  signingKey &&
  (async (message) => {
    const { method, url, headers, body = "" } = message;
    const timestamp = new Date().toISOString();
    const nonce = randomId();
    const secret = new TextEncoder().encode(signingKey.secret);
    const key = await crypto.subtle.importKey("raw", secret, { name: "HMAC", hash: "SHA-256" }, false, [
      "sign",
    ]);
    const signed = new Blob([`${method}\n${url.pathname}${url.search}\n${timestamp}\n${nonce}\n`, body]);
    const signature = await crypto.subtle.sign("HMAC", key, await signed.arrayBuffer());
    setHeader(headers, "x-api-key", signingKey.id);
    headers.set("x-timestamp", timestamp);
    headers.set("x-nonce", nonce);
    headers.set("x-signature", toHex(new Uint8Array(signature)));
    message.follow = redirected;
  });

function toHex(bytes: Uint8Array): string {
  return [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
