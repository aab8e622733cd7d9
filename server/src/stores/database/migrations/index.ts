import type { Migration } from "kysely";
import * as policies from "./001-policies.js";
import * as activity from "./002-activity.js";
import * as originsAndFilters from "./003-origins-and-filters.js";
import * as idempotentParameters from "./004-idempotent-parameters.js";
import * as importedKeys from "./005-imported-keys.js";
import * as webhooks from "./006-webhooks.js";
import * as versions from "./007-versions.js";
import * as olderVersions from "./008-older-versions.js";

/** The runtime's own tables. A released migration is never edited: add another. */
export const runtimeMigrations: Readonly<Record<string, Migration>> = {
  "001-policies": policies,
  "002-activity": activity,
  "003-origins-and-filters": originsAndFilters,
  "004-idempotent-parameters": idempotentParameters,
  "005-imported-keys": importedKeys,
  "006-webhooks": webhooks,
  "007-versions": versions,
  "008-older-versions": olderVersions,
};
