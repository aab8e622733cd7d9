import type { Policy } from "specbound/server";
import { inShop } from "../database/shop.js";
import { notFound } from "../refusals.js";
import { currentDeployment } from "./current.js";

/** What `x-deployment` adds to a handler's input. */
export interface InDeployment {
  readonly deploymentId: string;
}

export const deploymentPolicy: Policy<InDeployment> = (operation) => {
  if (operation.isPublic) throw new Error(`${operation.id} is public, so it has no shop for x-deployment.`);
  const selectable = operation.extensions["x-deployment"] === "selectable";

  return async ({ actor, db, input }) => {
    if (!actor) throw notFound("shop");
    const chosen = selectable ? input.headers["deployment-id"] : undefined;
    if (chosen === undefined) return { deploymentId: await currentDeployment(db, actor) };
    const { id } = await db
      .selectFrom("deployments")
      .select("id")
      .where(inShop(actor))
      .where("id", "=", chosen)
      .executeTakeFirstOrThrow(() => notFound("deployment"));
    return { deploymentId: id };
  };
};
