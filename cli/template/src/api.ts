import { type Api, type ApiOptions, createApi } from "specbound/server";
import { spec } from "../generated/server.js";
import { migrations } from "./database.js";
import { handlers } from "./handlers.js";
import { versions } from "./versions.js";

export function startApi(
  options: Pick<ApiOptions, "databaseUrl" | "redisUrl" | "logger" | "trustProxy">,
): Promise<Api> {
  return createApi({
    ...options,
    spec,
    handlers,
    versions,
    migrations,
    // A handler's queries reach only its caller's rows, even one that forgets to say so.
    rowSecurity: true,
    // A response keeps only the properties that the spec declares.
    stripUndeclared: true,
    docs: true,
    health: true,
  });
}
