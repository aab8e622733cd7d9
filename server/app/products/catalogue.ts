import { type Expression, type Selectable, type SqlBool, sql } from "kysely";
import type { Product, ProductInput } from "../../../generated/schema.js";
import { newId } from "../database/ids.js";
import { inShop, type Shop, shopColumns } from "../database/shop.js";
import type { Db, Tables } from "../database/tables.js";

/** All that a response needs, which leaves out the image's bytes. */
export const PRODUCT_COLUMNS = [
  "id",
  "sku",
  "name",
  "description",
  "price",
  "image_type",
  "created_at",
] as const;

/** The condition that keeps a query to the products of one deployment of one shop. */
export function inCatalogue(shop: Shop, deploymentId: string): Expression<SqlBool> {
  return sql`${inShop(shop)} and deployment_id = ${deploymentId}`;
}

export function toProduct(
  row: Pick<Selectable<Tables["products"]>, (typeof PRODUCT_COLUMNS)[number]>,
): Product {
  const { id, sku, name, description, price } = row;
  return {
    id,
    sku,
    name,
    description: description ?? undefined,
    price,
    hasImage: row.image_type !== null,
    createdAt: row.created_at.toISOString(),
  };
}

/** Gives `undefined` if the deployment has the SKU already. Call it in a transaction. */
export async function addProduct(
  db: Db,
  shop: Shop,
  deploymentId: string,
  { sku, name, description, price, stock }: ProductInput,
): Promise<Product | undefined> {
  await db
    .insertInto("inventory")
    .values({ ...shopColumns(shop), sku, quantity: stock })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const row = await db
    .insertInto("products")
    .values({
      ...shopColumns(shop),
      deployment_id: deploymentId,
      id: newId("prd"),
      sku,
      name,
      description,
      price,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning(PRODUCT_COLUMNS)
    .executeTakeFirst();
  return row && toProduct(row);
}

export async function copyProducts(
  db: Db,
  shop: Shop,
  { from, to }: { from: string; to: string },
): Promise<void> {
  const kept = ["tenant", "environment", "image", ...PRODUCT_COLUMNS] as const;
  await db
    .insertInto("products")
    .columns([...kept, "deployment_id"])
    .expression(
      db
        .selectFrom("products")
        .select(kept)
        .select(sql.val(to).as("deployment_id"))
        .where(inCatalogue(shop, from)),
    )
    .execute();
}
