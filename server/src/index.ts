export type { Operation, Version } from "@specbound/contract";
export type { Actor, Environment } from "./core/actor.js";
export { ApiError, type ValidationIssue } from "./core/api-error.js";
export type { Call } from "./core/call.js";
export type { Authenticator, Credential } from "./core/credential.js";
export type { ErrorBody } from "./core/error-reply.js";
export type { Handler, HandlerContext, HandlersFor, Spec, Untyped } from "./core/handler.js";
export type { Policy } from "./core/policy.js";
export { ServerEvent } from "./core/server-event.js";
export { type Api, createApi } from "./create-api/create-api.js";
export { createManagement } from "./create-api/create-management.js";
export { createProxy } from "./create-api/create-proxy.js";
export type { ApiOptions } from "./create-api/options.js";
export type { ManagementUser } from "./features/management/user.js";
export type { AdapterFor, VersionsOf } from "./features/versions/adapter-types.js";
export type {
  CreatedWebhookEndpoint,
  NewWebhookEndpoint,
  WebhookAttempt,
  WebhookDelivery,
  WebhookEndpoint,
} from "./features/webhooks/types.js";
export type { FetchContext } from "./hosts/fetch/fetch-handler.js";
export { listen } from "./hosts/node/listen.js";
export { createInternalToken } from "./policies/auth/internal-token.js";
export type { ImportedKey } from "./policies/keys/imported-key.js";
export type { CreatedKey, Key, NewKey } from "./policies/keys/key.js";
export type { ResolveLimits } from "./policies/rate-limit/allowances.js";
export type { DataLayer } from "./stores/database/data-layers/data-layer.js";
export { fromDrizzle } from "./stores/database/data-layers/from-drizzle.js";
export { fromPg } from "./stores/database/data-layers/from-pg.js";
export { fromPrisma } from "./stores/database/data-layers/from-prisma.js";
export type { Migrations } from "./stores/database/migrate.js";
export { asTenant } from "./stores/database/tenants/as-tenant.js";
export { isolateTenants } from "./stores/database/tenants/isolate-tenants.js";
