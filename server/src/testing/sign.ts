import { createHmac, randomBytes, randomUUID } from "node:crypto";

export const newEncryptionKey = () => randomBytes(32).toString("base64");

export const SIGNED_SCHEME = {
  type: "apiKey",
  in: "header",
  name: "x-signature",
  "x-auth": "signed-request",
};

/** The headers of a signed request, made from the documented recipe and not from the runtime's own code. */
export function signedHeaders(
  key,
  { method = "POST", url, body = "", timestamp = new Date().toISOString(), nonce = randomUUID() },
) {
  const signature = createHmac("sha256", key.secret)
    .update([method, url, timestamp, nonce, body].join("\n"))
    .digest("hex");
  return {
    "x-api-key": key.id,
    "x-timestamp": timestamp,
    "x-nonce": nonce,
    "x-signature": signature,
    "content-type": "application/json",
  };
}
