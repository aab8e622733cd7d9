import { sql } from "kysely";
import { ApiError } from "specbound/server";
import type { Stock } from "../../../generated/schema.js";
import { inShop, type Shop } from "../database/shop.js";
import type { Db } from "../database/tables.js";
import { notFound } from "../refusals.js";

export type VersionedStock = Stock & { version: string };

const COLUMNS = ["sku", "quantity", "version"] as const;
const NEW_VERSION = sql<string>`default`;

export function getStock(db: Db, shop: Shop, sku: string): Promise<VersionedStock> {
  const row = db.selectFrom("inventory").select(COLUMNS).where(inShop(shop)).where("sku", "=", sku);
  return row.executeTakeFirstOrThrow(() => notFound("SKU"));
}

/** Sets a quantity if the row has one of `versions`. The write itself compares, so no other can come between. */
export async function setStock(
  db: Db,
  shop: Shop,
  { sku, quantity }: Stock,
  versions: readonly string[] | "any",
): Promise<VersionedStock> {
  const updated = await db
    .updateTable("inventory")
    .set({ quantity, version: NEW_VERSION })
    .where(inShop(shop))
    .where("sku", "=", sku)
    .$if(versions !== "any", (query) => query.where(sql<boolean>`version = any(${versions})`))
    .returning(COLUMNS)
    .executeTakeFirst();
  if (updated) return updated;
  // An unknown SKU is a 404, whatever the version.
  await getStock(db, shop, sku);
  throw new ApiError("PRECONDITION_FAILED", "If-Match is not the stock's present ETag. Read it again.");
}

/** Takes an order's lines from stock, or puts them back. Call it in a transaction, which a shortage rolls back. */
export async function moveStock(
  db: Db,
  shop: Shop,
  lines: readonly Stock[],
  direction: "take" | "return",
): Promise<void> {
  const totals = new Map<string, number>();
  for (const { sku, quantity } of lines) totals.set(sku, (totals.get(sku) ?? 0) + quantity);

  // Every transaction locks its rows in the order of their SKUs, so no two can wait for each other.
  for (const [sku, total] of [...totals].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const change = direction === "take" ? -total : total;
    const moved = await db
      .updateTable("inventory")
      .set((row) => ({ quantity: row("quantity", "+", change), version: NEW_VERSION }))
      .where(inShop(shop))
      .where("sku", "=", sku)
      .where("quantity", ">=", -change)
      .returning("sku")
      .executeTakeFirst();
    if (moved) continue;
    const { quantity: available } = await getStock(db, shop, sku);
    throw new ApiError("OUT_OF_STOCK", `The order needs ${total} of ${sku}, and the shop has ${available}.`, {
      status: 409,
      data: { sku, available },
    });
  }
}
