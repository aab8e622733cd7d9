import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";
import { InputError } from "@specbound/contract";

/** Encrypts signing secrets at rest. A sealed secret opens only for the key id that it was sealed for. */
export interface Vault {
  seal(secret: string, keyId: string): string;
  open(sealed: string, keyId: string): string;
  /** Whether it was sealed under the first encryption key. */
  isCurrent(sealed: string): boolean;
}

/** Seals with the first key and opens with any: `v1.<which key>.<iv>.<ciphertext>.<tag>`, in AES-256-GCM. */
export function createVault(encryptionKey: string | readonly string[] | undefined): Vault {
  // A list in an environment variable has commas. Decoded whole, it would pass for its first key alone.
  const texts = [encryptionKey || []].flat().flatMap((text) => text.split(/,(?!$)/));
  const keys = texts.map((text) => {
    const bytes = Buffer.from(text, "base64");
    if (bytes.length !== 32) {
      throw new InputError(
        "encryptionKey must be 32 bytes in base64. Make one with: openssl rand -base64 32",
      );
    }
    return { bytes, head: `v1.${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}.` };
  });
  const [current] = keys;
  return {
    seal(secret, keyId) {
      if (!current)
        throw new InputError("A signing key needs the encryptionKey option: its secret is stored encrypted.");
      const iv = randomBytes(12);
      const cipher = createCipheriv("aes-256-gcm", current.bytes, iv).setAAD(Buffer.from(keyId));
      const text = Buffer.concat([cipher.update(secret), cipher.final()]);
      return (
        current.head + [iv, text, cipher.getAuthTag()].map((part) => part.toString("base64url")).join(".")
      );
    },
    open(sealed, keyId) {
      const key = keys.find(({ head }) => sealed.startsWith(head));
      const [iv, text, tag] = sealed
        .split(".")
        .slice(2)
        .map((part) => Buffer.from(part, "base64url"));
      if (!key || !iv || !text || !tag) {
        throw new Error(`The secret of ${keyId} was encrypted under a key that encryptionKey does not list.`);
      }
      const decipher = createDecipheriv("aes-256-gcm", key.bytes, iv, { authTagLength: 16 });
      decipher.setAAD(Buffer.from(keyId)).setAuthTag(tag);
      return Buffer.concat([decipher.update(text), decipher.final()]).toString();
    },
    isCurrent: (sealed) => current !== undefined && sealed.startsWith(current.head),
  };
}
