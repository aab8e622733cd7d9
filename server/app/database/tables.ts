import type { ColumnType, Generated, Kysely } from "kysely";
import type { Deployment, OrderItem, OrderStatus } from "../../../generated/schema.js";
import type { Shop } from "./shop.js";

/** Every table has the columns of `Shop`, and every query names them. */
export interface Tables {
  deployments: Shop & {
    id: string;
    name: string;
    status: Deployment["status"];
    created_at: Generated<Date>;
  };
  products: Shop & {
    deployment_id: string;
    id: string;
    sku: string;
    name: string;
    description: string | null;
    price: number;
    image: Uint8Array | null;
    image_type: string | null;
    created_at: Generated<Date>;
  };
  inventory: Shop & {
    sku: string;
    quantity: number;
    /** The ETag. Every write replaces it. */
    version: Generated<string>;
  };
  orders: Shop & {
    id: string;
    status: OrderStatus;
    /** Written as JSON text. */
    items: ColumnType<OrderItem[], string, never>;
    created_at: Generated<Date>;
  };
}

export type Db = Kysely<Tables>;
