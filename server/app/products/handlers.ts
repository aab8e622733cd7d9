import type { Updateable } from "kysely";
import { ApiError } from "specbound/server";
import type { Product } from "../../../generated/schema.js";
import { readPage } from "../database/pages.js";
import type { Shop } from "../database/shop.js";
import type { Db, Tables } from "../database/tables.js";
import type { HandlersOf } from "../handler-types.js";
import { getStock } from "../inventory/stock.js";
import { invalid, notFound } from "../refusals.js";
import { addProduct, inCatalogue, PRODUCT_COLUMNS, toProduct } from "./catalogue.js";
import { imageTypeOf } from "./image-type.js";

export const productHandlers: HandlersOf<"products"> = {
  async "products.list"({ query, actor, db, deploymentId }) {
    const rows = db.selectFrom("products").select(PRODUCT_COLUMNS).where(inCatalogue(actor, deploymentId));
    return { status: 200, body: await readPage(rows, query, toProduct) };
  },

  async "products.create"({ body, actor, db, deploymentId }) {
    const product = await db
      .transaction()
      .execute((transaction) => addProduct(transaction, actor, deploymentId, body));
    if (!product) throw new ApiError("CONFLICT", `There is already a product with the SKU ${body.sku}.`);
    return { status: 201, body: product };
  },

  "products.get": async (input) => ({ status: 200, body: await getProduct(input) }),

  "products.update": async (input) => ({ status: 200, body: await updateProduct(input, input.body) }),

  async "products.uploadImage"(input) {
    const image = Buffer.from(await input.body.image.arrayBuffer());
    const type = imageTypeOf(image);
    if (!type) throw invalid({ in: "body", path: "image", message: "must be a PNG, JPEG or WebP file" });
    return { status: 200, body: await updateProduct(input, { image, image_type: type }) };
  },

  async "products.getImage"({ path, actor, db, deploymentId }) {
    const row = await db
      .selectFrom("products")
      .select(["image", "image_type"])
      .where(inCatalogue(actor, deploymentId))
      .where("id", "=", path.id)
      .executeTakeFirstOrThrow(() => notFound("product"));
    if (!row.image) throw notFound("image");
    const headers = { "content-type": row.image_type, "x-content-type-options": "nosniff" };
    return { status: 200, body: row.image, headers };
  },

  async "products.getStock"(input) {
    const { sku } = await getProduct(input);
    const { quantity } = await getStock(input.db, input.actor, sku);
    return { status: 200, body: { sku, quantity } };
  },
};

/** The part of a handler's input that names one product. */
interface Target {
  readonly path: { id: string };
  readonly actor: Shop;
  readonly db: Db;
  readonly deploymentId: string;
}

async function getProduct({ path, actor, db, deploymentId }: Target): Promise<Product> {
  const row = await db
    .selectFrom("products")
    .select(PRODUCT_COLUMNS)
    .where(inCatalogue(actor, deploymentId))
    .where("id", "=", path.id)
    .executeTakeFirstOrThrow(() => notFound("product"));
  return toProduct(row);
}

async function updateProduct(
  { path, actor, db, deploymentId }: Target,
  changes: Updateable<Tables["products"]>,
): Promise<Product> {
  const row = await db
    .updateTable("products")
    .set(changes)
    .where(inCatalogue(actor, deploymentId))
    .where("id", "=", path.id)
    .returning(PRODUCT_COLUMNS)
    .executeTakeFirstOrThrow(() => notFound("product"));
  return toProduct(row);
}
