import { randomBytes } from "node:crypto";

/** Such as `ord_019b…`. It starts with the time, so ids sort by age; the rest cannot be guessed. */
export function newId(prefix: "dep" | "ord" | "prd"): string {
  return `${prefix}_${Date.now().toString(16).padStart(12, "0")}${randomBytes(10).toString("hex")}`;
}

export function isId(text: string): boolean {
  return /^[a-z]{3}_[0-9a-f]{32}$/.test(text);
}
