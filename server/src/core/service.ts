import type { Contract, Operation } from "@specbound/contract";
import type { Dispatcher, Endpoint } from "./dispatcher.js";
import type { RawRequest } from "./message.js";
import type { Refuse } from "./refuse.js";
import type { Match } from "./routing/router.js";

/** One contract as it is served, for the features that add to it. */
export interface Service {
  readonly contract: Contract;
  /** Without a closing slash, so empty for the root. */
  readonly basePath: string;
  /** All of the API's versions, oldest first. Absent where there is only this one. */
  readonly versions?: readonly {
    readonly version: string;
    readonly basePath: string;
    readonly deprecated: boolean;
  }[];
  /** The contract as its reference shows it, which for an older version has the scopes of today too. */
  readonly described?: () => Contract;
  /** The operations that have a handler here. */
  readonly served: readonly Operation[];
  find(request: RawRequest): Match<Endpoint> | undefined;
  /** The base path and template of an operation. */
  pathOf(operation: Operation): string;
  readonly refuse: Refuse;
  readonly within: Dispatcher["within"];
}
