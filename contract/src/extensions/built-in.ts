import type { AuthMethod } from "../model.js";
import type { Extension } from "./extension.js";
import { paginationExtension } from "./pagination.js";
import { settingsExtension } from "./settings.js";
import { sunsetExtension } from "./sunset.js";

export const authExtension: Extension<AuthMethod | "custom"> = {
  name: "x-auth",
  on: "security scheme",
  schema: { enum: ["api-key", "signed-request", "internal-token", "oauth", "custom"] },
};

export const scopesExtension: Extension<string[]> = {
  name: "x-scopes",
  on: "operation",
  schema: { title: "a list of scope names", type: "array", items: { type: "string" } },
};

export const rateLimitExtension: Extension<string[] | false> = {
  name: "x-rate-limit",
  on: "operation",
  schema: {
    if: { type: "array" },
    // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
    then: { items: { type: "string" } },
    else: { title: "a list of bucket names, or false", const: false },
  },
};

export const idempotencyExtension: Extension<"required" | "optional"> = {
  name: "x-idempotency",
  on: "operation",
  schema: { enum: ["required", "optional"] },
};

export const publishableExtension: Extension<boolean> = {
  name: "x-publishable",
  on: "operation",
  schema: { type: "boolean" },
};

export const mcpExtension: Extension<boolean> = {
  name: "x-mcp",
  on: "operation",
  schema: { type: "boolean" },
};

export const builtInExtensions: readonly Extension[] = [
  settingsExtension,
  authExtension,
  scopesExtension,
  rateLimitExtension,
  idempotencyExtension,
  publishableExtension,
  paginationExtension,
  sunsetExtension,
  mcpExtension,
];
