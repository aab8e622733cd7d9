import { newId } from "../database/ids.js";
import { inShop, type Shop, shopColumns } from "../database/shop.js";
import type { Db } from "../database/tables.js";

/** The status of the one deployment that a shop serves. */
export const CURRENT_STATUS = { live: "production", test: "staging" } as const;

/** The id of the deployment that a shop serves. A new shop gets an empty one. */
export async function currentDeployment(db: Db, shop: Shop): Promise<string> {
  const status = CURRENT_STATUS[shop.environment];
  const current = db.selectFrom("deployments").select("id").where(inShop(shop)).where("status", "=", status);
  const found = await current.executeTakeFirst();
  if (found) return found.id;
  // Of several first requests, the unique index lets one through.
  await db
    .insertInto("deployments")
    .values({ ...shopColumns(shop), id: newId("dep"), name: "First catalogue", status })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await current.executeTakeFirstOrThrow()).id;
}
