import type { Contract } from "@specbound/contract";
import { ApiError } from "../core/api-error.js";
import type { TrustProxy } from "../core/client-address.js";
import type { CorsRules } from "../core/cors-rules.js";
import {
  type Around,
  createDispatcher,
  type Dispatcher,
  type Endpoint,
  type Outcome,
} from "../core/dispatcher.js";
import type { FormatError } from "../core/error-reply.js";
import { type MountOptions, mount } from "../core/mount.js";
import type { Policy } from "../core/policy.js";
import { createRefuse } from "../core/refuse.js";
import { logRequest } from "../core/request-log-line.js";
import type { Responder } from "../core/responder.js";
import type { GuardedService } from "../features/mcp/access.js";
import type { Terms } from "../features/versions/terms.js";
import type { WebhookFeature } from "../features/webhooks/webhooks.js";
import { type AuthOptions, createSchemeChecks } from "../policies/auth/scheme-checks.js";
import { challengeFor, signInFor } from "../policies/auth/sign-in.js";
import { createCors } from "../policies/cors/cors.js";
import { createValidation, type RequestLimits } from "../policies/validation/index.js";
import { createRefusalCheck } from "../policies/validation/response/refusal-check.js";
import type { DataLayer } from "../stores/database/data-layers/data-layer.js";
import type { IsolationLevel } from "../stores/database/savepoints.js";
import { type AnyHandler, chainBuilder, type Route } from "./chain.js";
import { createSharedParts, type SharedParts } from "./shared-parts.js";
import { handlerFor } from "./start-up-checks.js";
import type { Stores } from "./stores.js";

export interface ServingOptions extends AuthOptions, Omit<MountOptions, "partial"> {
  readonly trustProxy?: TrustProxy;
  /** The path that the operations are served under. Default: that of the first `servers` URL. */
  readonly basePath?: string;
  readonly requestLimits?: Partial<RequestLimits>;
  /** How long a request may take. Then it gets 503, its signal is aborted and its transaction rolls back. Default: 30 000. */
  readonly deadlineMs?: number;
  /** Whether a response that breaks the spec becomes a 500. Default: unless `NODE_ENV` is `production`. */
  readonly validateResponses?: boolean;
  /** Whether a response keeps only the properties that its schema declares. Default: false. */
  readonly stripUndeclared?: boolean;
  /** `"express-openapi-validator"` gives that library's verdicts, for a service that is moving over. */
  readonly validator?: "ajv" | "express-openapi-validator";
  readonly formatError?: FormatError;
  /** The isolation level of the transaction of operations with `x-idempotency`, by id. Default: `"read committed"`. */
  readonly isolation?: Readonly<Record<string, IsolationLevel>>;
}

export interface ServiceSettings extends ServingOptions {
  readonly handlers: Readonly<Record<string, AnyHandler | undefined>>;
  readonly extensions?: Readonly<Record<string, Policy<unknown>>>;
  readonly partial?: boolean;
  readonly dataLayer?: DataLayer<unknown>;
  readonly outgoing?: WebhookFeature;
  /** Pages of the runtime's own, with their full paths. */
  readonly endpoints?: (service: GuardedService) => Promise<readonly Endpoint[]>;
  readonly around?: Around;
  readonly observers?: readonly ((outcome: Outcome) => void)[];
}

/** An API, served on a set of stores. Of several versions, `contract` is today's. */
export interface Service extends GuardedService {
  readonly respond: Responder;
  drain(): Promise<void>;
}

/** What one contract serves, and how it stands to the API's other versions. */
interface Plan extends Pick<Service, "versions" | "described"> {
  readonly routes: readonly Route[];
  /** The base path that replaces those of the contract. */
  readonly movedTo: string | undefined;
  readonly cors: CorsRules | undefined;
  readonly sharesPath: boolean;
}

export interface ServedContract {
  readonly service: GuardedService;
  readonly dispatcher: Dispatcher;
  readonly operations: readonly Endpoint[];
}

/** Expects a contract that `assertEnforceable` has passed. */
export async function createService(
  contract: Contract,
  stores: Stores,
  settings: ServiceSettings,
): Promise<Service> {
  const shared = createSharedParts(contract, stores, settings);
  const { service, dispatcher, operations } = await serveContract(
    createTerms(contract, shared, settings),
    shared,
    settings,
    {
      routes: contract.operations.map((operation) => ({
        operation,
        handler: handlerFor(settings.handlers, operation.id),
      })),
      movedTo: movedBasePath(settings),
      cors: contract.settings.cors && createCors(contract.settings.cors),
      sharesPath: false,
    },
  );
  return { ...service, respond: mount(dispatcher, operations, settings), drain: dispatcher.drain };
}

export function movedBasePath({ basePath }: ServingOptions): string | undefined {
  return basePath === undefined ? undefined : `/${basePath}/`.replace(/\/+/g, "/").slice(0, -1);
}

const isProduction = (): boolean => process.env.NODE_ENV === "production";

export function createTerms(
  contract: Contract,
  { stores, throttle }: SharedParts,
  settings: ServingOptions,
): Terms {
  const validation = createValidation(contract, {
    limits: settings.requestLimits,
    validator: settings.validator,
    checkResponses: settings.validateResponses ?? !isProduction(),
    stripUndeclared: settings.stripUndeclared,
  });
  const checks = createSchemeChecks(contract, settings, {
    stores,
    throttle,
    bodyLimit: validation.bodyLimit,
  });
  return {
    contract,
    validation,
    signIn: { contract, checks, tenantDomain: settings.tenantDomain?.toLowerCase() },
  };
}

export async function serveContract(
  terms: Terms,
  shared: SharedParts,
  settings: ServiceSettings,
  { routes, movedTo, cors, sharesPath, versions, described }: Plan,
): Promise<ServedContract> {
  const { contract, signIn } = terms;
  const { stores, throttle, databaseOf, deadlineMs } = shared;
  const { log, database, now } = stores;
  const { extensions, formatError, around, observers = [] } = settings;
  const refuse = createRefuse(
    contract,
    formatError,
    isProduction() ? undefined : createRefusalCheck(contract),
  );
  const chainOf = chainBuilder(terms, shared, { extensions, sharesPath });

  const service: GuardedService = {
    contract,
    basePath: movedTo ?? contract.basePath,
    versions,
    described,
    served: routes.flatMap(({ operation, handler }) => (handler ? operation : [])),
    throttle,
    refuse,
    find: (request) => dispatcher.find(request),
    pathOf: (operation) => (movedTo ?? operation.basePath) + operation.path,
    within: (parent, request, whole) => dispatcher.within(parent, request, whole),
    signInFor: (operation) =>
      routes.find((each) => each.operation === operation)?.bridge?.signIn ?? signInFor(signIn, operation),
  };

  // An operation without a handler keeps its route, or a template beside it would take its requests.
  const operations = routes.map(({ operation, handler, bridge }): Endpoint => {
    const place = { method: operation.method, path: service.pathOf(operation), operation };
    return handler
      ? { ...place, answer: chainOf(operation, handler, bridge) }
      : { ...place, passOn: true, answer: notServed };
  });
  const taken = new Set(operations.map(({ method, path }) => `${method} ${path}`));
  const pages = ((await settings.endpoints?.(service)) ?? []).filter(
    ({ method, path }) => !taken.has(`${method} ${path}`),
  );
  const dispatcher = createDispatcher([...operations, ...pages], {
    dbOf: (call) => databaseOf(call).db(),
    keyHasEnded: stores.keyDirectory.hasEnded,
    now,
    challenge: (operation, error) => challengeFor(contract, operation ? [operation] : [], error) || "Bearer",
    log,
    deadlineMs,
    version: contract.version,
    cors,
    refuse,
    around(call, route, proceed) {
      const run = (): Promise<Outcome> =>
        database.within(call.scope, call.operation, around ? () => around(call, route, proceed) : proceed);
      return stores.changes.catchUp()?.then(run) ?? run();
    },
    observers: [(outcome) => logRequest(log, outcome), ...observers],
  });
  return { service, dispatcher, operations };
}

function notServed(): never {
  throw new ApiError("NOT_FOUND", "This operation is not served here.");
}
