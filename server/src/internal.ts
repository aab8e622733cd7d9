// What the command and its mock server use of the runtime. None of it is promised to users.

export { ApiError } from "./core/api-error.js";
export { preflightMethod } from "./core/cors-rules.js";
export { createErrorReply } from "./core/error-reply.js";
export type { HandlerResult, RawRequest, ReplyHeaders, WholeReply } from "./core/message.js";
export { requestIdOf } from "./core/request-id.js";
export { createRouter, type Match } from "./core/routing/router.js";
export { ServerEvent } from "./core/server-event.js";
export { openStores, type Stores } from "./create-api/stores.js";
export { type DailyCaller, readDailyCallers, readDailyUsage } from "./features/activity/daily-usage.js";
export { readOlderVersions } from "./features/activity/older-versions.js";
export { type EventGuide, guideOf, type OperationGuide } from "./features/reference/guide.js";
export { listen } from "./hosts/node/listen.js";
export { NodeOutlet } from "./hosts/node/node-outlet.js";
export { NodeRequest } from "./hosts/node/node-request.js";
export { createCors } from "./policies/cors/cors.js";
export { createValidation } from "./policies/validation/index.js";
export { buildLogIndexes } from "./stores/database/log-indexes.js";
export type { Migrations } from "./stores/database/migrate.js";
export { explainOpenFailure } from "./stores/database/postgres/explain-failure.js";
