// What generated code takes from `specbound/server`, without the time that all of it takes to load.
export type * from "../../../../server/src/core/handler.js";
export { ServerEvent } from "../../../../server/src/core/server-event.js";
export type * from "../../../../server/src/features/versions/adapter-types.js";
