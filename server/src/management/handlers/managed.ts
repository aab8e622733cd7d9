import type { Contract } from "@specbound/contract";
import type { Activity } from "../../activity/activity.js";
import type { ActivityTables } from "../../activity/tables.js";
import type { Api } from "../../api/create-api.js";
import type { RuntimeTables } from "../../database/tables.js";
import type { Handlers } from "../generated/server.js";

/** The API that is being managed. */
export interface Managed {
  readonly api: Api;
  readonly contract: Contract;
  readonly activity: Activity | undefined;
  readonly now: () => number;
}

export type Tables = RuntimeTables & ActivityTables;

/** The handlers of the operations whose ids start with `Resource`. */
export type HandlersOf<Resource extends string> = Pick<
  Handlers<Tables>,
  Extract<keyof Handlers, `${Resource}.${string}`>
>;
