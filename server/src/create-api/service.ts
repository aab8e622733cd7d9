import type { Contract } from "@specbound/contract";
import { ApiError } from "../core/api-error.js";
import type { Call } from "../core/call.js";
import type { TrustProxy } from "../core/client-address.js";
import { type Around, createDispatcher, type Endpoint, type Outcome } from "../core/dispatcher.js";
import type { FormatError } from "../core/error-reply.js";
import { type MountOptions, mount } from "../core/mount.js";
import { networkOf } from "../core/network.js";
import type { Policy } from "../core/policy.js";
import { createRefuse } from "../core/refuse.js";
import { logRequest } from "../core/request-log-line.js";
import type { Responder } from "../core/responder.js";
import type { GuardedService } from "../features/mcp/access.js";
import type { WebhookFeature } from "../features/webhooks/webhooks.js";
import { type AuthOptions, createSchemeChecks } from "../policies/auth/scheme-checks.js";
import { challengeFor, signInFor } from "../policies/auth/sign-in.js";
import { createThrottle } from "../policies/auth/throttle.js";
import { createCors } from "../policies/cors/cors.js";
import { idempotency } from "../policies/idempotency/idempotency.js";
import { createValidation, type RequestLimits } from "../policies/validation/index.js";
import { createRefusalCheck } from "../policies/validation/response/refusal-check.js";
import type { DataLayer } from "../stores/database/data-layers/data-layer.js";
import type { RequestDatabase } from "../stores/database/database.js";
import type { IsolationLevel } from "../stores/database/savepoints.js";
import { type AnyHandler, chainBuilder } from "./chain.js";
import { dataAccess } from "./data-access.js";
import { handlerFor } from "./start-up-checks.js";
import type { Stores } from "./stores.js";

const DEFAULT_DEADLINE_MS = 30_000;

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
  readonly endpoints?: (service: Service) => Promise<readonly Endpoint[]>;
  readonly around?: Around;
  readonly observers?: readonly ((outcome: Outcome) => void)[];
}

/** One contract, served on a set of stores. */
export interface Service extends GuardedService {
  readonly respond: Responder;
  drain(): Promise<void>;
}

/** Expects a contract that `assertEnforceable` has passed. */
export async function createService(
  contract: Contract,
  stores: Stores,
  settings: ServiceSettings,
): Promise<Service> {
  const {
    handlers,
    extensions = {},
    deadlineMs = DEFAULT_DEADLINE_MS,
    formatError,
    around,
    observers = [],
  } = settings;
  const { log, database, now } = stores;
  const isProduction = process.env.NODE_ENV === "production";
  const refuse = createRefuse(contract, formatError, isProduction ? undefined : createRefusalCheck(contract));
  const validation = createValidation(contract, {
    limits: settings.requestLimits,
    validator: settings.validator,
    checkResponses: settings.validateResponses ?? !isProduction,
    stripUndeclared: settings.stripUndeclared,
  });
  const throttle = createThrottle(stores.now);
  const checks = createSchemeChecks(contract, settings, {
    stores,
    throttle,
    bodyLimit: validation.bodyLimit,
  });
  const signIn = { contract, checks, tenantDomain: settings.tenantDomain?.toLowerCase() };
  // Where nobody signs in there are no tenants to be fair to, and one client may well use the whole pool.
  const hasTenants = contract.operations.some(({ security }) => security.length > 0);
  const shareOf = ({ actor, request }: Call): string | undefined =>
    hasTenants
      ? `${contract.title} ${actor ? `tenant ${actor.tenant}` : networkOf(request.address)}`
      : undefined;
  const databaseOf = (call: Call): RequestDatabase =>
    database.of(
      call.scope,
      () => shareOf(call),
      () => call.actor,
    );
  const { isolation = {} } = settings;
  const { replayBytes } = validation.limits;
  const idempotent = idempotency({ contract, database, databaseOf, isolation, replayBytes, now });
  const data = dataAccess(databaseOf, stores.background, deadlineMs, settings.dataLayer, settings.outgoing);
  const chainOf = chainBuilder({
    data,
    contract,
    stores,
    validation,
    signIn,
    throttle,
    idempotent,
    extensions,
  });
  const basePath =
    settings.basePath === undefined ? undefined : `/${settings.basePath}/`.replace(/\/+/g, "/").slice(0, -1);

  const service: Service = {
    contract,
    basePath: basePath ?? contract.basePath,
    served: contract.operations.filter(({ id }) => handlerFor(handlers, id)),
    respond: (request, outlet, canPass) => respond(request, outlet, canPass),
    throttle,
    refuse,
    find: (request) => dispatcher.find(request),
    pathOf: (operation) => (basePath ?? operation.basePath) + operation.path,
    within: (parent, request, whole) => dispatcher.within(parent, request, whole),
    signInFor: (operation) => signInFor(signIn, operation),
    drain: () => dispatcher.drain(),
  };

  // An operation without a handler keeps its route, or a template beside it would take its requests.
  const operations = contract.operations.map((operation): Endpoint => {
    const handler = handlerFor(handlers, operation.id);
    const place = { method: operation.method, path: service.pathOf(operation), operation };
    return handler
      ? { ...place, answer: chainOf(operation, handler) }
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
    cors: contract.settings.cors && createCors(contract.settings.cors),
    refuse,
    around(call, route, proceed) {
      const run = (): Promise<Outcome> =>
        database.within(call.scope, around ? () => around(call, route, proceed) : proceed);
      return stores.changes.catchUp()?.then(run) ?? run();
    },
    observers: [(outcome) => logRequest(log, outcome), ...observers],
  });
  const respond = mount(dispatcher, operations, settings);
  return service;
}

function notServed(): never {
  throw new ApiError("NOT_FOUND", "This operation is not served here.");
}
