import { type Selectable, sql } from "kysely";
import { ApiError } from "specbound/server";
import type { Deployment } from "../../../generated/schema.js";
import { newId } from "../database/ids.js";
import { readPage } from "../database/pages.js";
import { inShop, type Shop, shopColumns } from "../database/shop.js";
import type { Db, Tables } from "../database/tables.js";
import type { HandlersOf } from "../handler-types.js";
import { copyProducts } from "../products/catalogue.js";
import { notFound } from "../refusals.js";
import { CURRENT_STATUS, currentDeployment } from "./current.js";

export const deploymentHandlers: HandlersOf<"deployments"> = {
  async "deployments.list"({ query, actor, db }) {
    // A new shop lists its first deployment too.
    await currentDeployment(db, actor);
    const rows = db.selectFrom("deployments").selectAll().where(inShop(actor));
    return { status: 200, body: await readPage(rows, query, toDeployment) };
  },

  "deployments.create": ({ body, actor, db, deploymentId }) =>
    db.transaction().execute(async (transaction) => {
      const draft = await transaction
        .insertInto("deployments")
        .values({ ...shopColumns(actor), id: newId("dep"), name: body.name, status: "draft" })
        .returningAll()
        .executeTakeFirstOrThrow();
      await copyProducts(transaction, actor, { from: deploymentId, to: draft.id });
      return { status: 201, body: toDeployment(draft) };
    }),

  async "deployments.finish"({ path, actor, db }) {
    await db
      .updateTable("deployments")
      .set({ status: "ready" })
      .where(inShop(actor))
      .where("id", "=", path.id)
      .where("status", "=", "draft")
      .execute();
    return { status: 200, body: await getDeployment(db, actor, path.id) };
  },

  "deployments.promote": ({ path, actor, db }) =>
    db.transaction().execute(async (transaction) => {
      // A shop's promotions take turns. A row lock would not do, since the row to demote keeps changing.
      const turn = `promote ${actor.environment} ${actor.tenant}`;
      await sql`select pg_advisory_xact_lock(hashtextextended(${turn}, 0))`.execute(transaction);
      const deployment = await getDeployment(transaction, actor, path.id);
      if (deployment.status === "draft") {
        throw new ApiError("DEPLOYMENT_NOT_READY", "Finish the draft before you promote it.", {
          status: 409,
        });
      }
      const status = CURRENT_STATUS[actor.environment];
      const update = transaction.updateTable("deployments").where(inShop(actor));
      await update.set({ status: "ready" }).where("status", "=", status).execute();
      await update.set({ status }).where("id", "=", path.id).execute();
      return { status: 200, body: { ...deployment, status } };
    }),
};

async function getDeployment(db: Db, shop: Shop, id: string): Promise<Deployment> {
  const row = db.selectFrom("deployments").selectAll().where(inShop(shop)).where("id", "=", id);
  return toDeployment(await row.executeTakeFirstOrThrow(() => notFound("deployment")));
}

function toDeployment({ id, name, status, created_at }: Selectable<Tables["deployments"]>): Deployment {
  return { id, name, status, createdAt: created_at.toISOString() };
}
