import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { openPools } from "../../../server/src/stores/database/open-pools.js";
import { createEmbedded } from "../../../server/src/testing/embedded.js";
import { createServices } from "../../../server/src/testing/services.js";

/** The options for a database of this test's own that holds the dump. */
export async function restore(store, dump) {
  const { options, remove } = await (store === "servers" ? createServices() : createEmbedded());
  onTestFinished(remove);
  const pools = await openPools(options, false);
  const connection = await pools.main.connect();
  await connection
    .query(readFileSync(new URL(`../${dump}`, import.meta.url), "utf8"))
    .finally(connection.release);
  await pools.end();
  return options;
}
