import type { Handlers } from "../../generated/server.js";
import type { Tables } from "./database/tables.js";
import type { InDeployment } from "./deployments/policy.js";

/** The generated type, with Storefront's tables for `db` and with what `x-deployment` adds to the input. */
export type StorefrontHandlers = Handlers<Tables, { "x-deployment": InDeployment }>;

/** The handlers of the operations whose ids start with `Group.`. */
export type HandlersOf<Group extends string> = Pick<
  StorefrontHandlers,
  keyof StorefrontHandlers & `${Group}.${string}`
>;
