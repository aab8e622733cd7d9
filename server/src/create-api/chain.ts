import type { Contract, Operation } from "@specbound/contract";
import { deadlinePassed } from "../core/api-error.js";
import type { Call } from "../core/call.js";
import type { Untyped } from "../core/handler.js";
import { type DataAccess, HandlerInput } from "../core/handler-input.js";
import type { HandlerResult, Reply } from "../core/message.js";
import type { Policy, Step } from "../core/policy.js";
import { isStreamed } from "../core/source.js";
import { scopes } from "../policies/auth/scopes.js";
import { authentication, type SignInSettings } from "../policies/auth/sign-in.js";
import type { Throttle } from "../policies/auth/throttle.js";
import { deprecation } from "../policies/deprecation/deprecation.js";
import type { Idempotency, Respond } from "../policies/idempotency/idempotency.js";
import { rateLimit } from "../policies/rate-limit/rate-limit.js";
import type { Validation } from "../policies/validation/index.js";
import type { Stores } from "./stores.js";

export type AnyHandler = (input: Untyped) => HandlerResult | Promise<HandlerResult>;

interface Dependencies {
  readonly contract: Contract;
  readonly stores: Stores;
  readonly validation: Validation;
  readonly signIn: SignInSettings;
  readonly throttle: Throttle;
  readonly idempotent: Idempotency;
  readonly data: DataAccess;
  readonly extensions: Readonly<Record<string, Policy<unknown>>>;
}

/** Builds each operation's chain once, holding only the steps that its spec asks for. */
export function chainBuilder(
  dependencies: Dependencies,
): (operation: Operation, handler: AnyHandler) => (call: Call) => Promise<Reply> {
  const { contract, stores, validation, signIn, throttle, idempotent, extensions } = dependencies;
  const validate: Policy = (operation) => {
    const read = validation.request(operation);
    return async (call) => {
      call.input = await read(call.request, call.pathValues, idempotent.bodyWitness(call));
    };
  };
  const policies = [
    deprecation(contract.settings),
    authentication(signIn, throttle),
    rateLimit(contract, stores, idempotent.hasAnswer),
    scopes,
    validate,
    ...Object.entries(extensions).map(([name, policy]) => extensionPolicy(name, policy)),
  ];

  return (operation, handler) => {
    const steps = policies.flatMap((policy): Step | [] => policy(operation) ?? []);
    const write = validation.response(operation);
    const respond: Respond = async (call, transaction) => {
      // The caller has been told that nothing was done.
      if (call.scope.timeLeftMs() <= 0) throw deadlinePassed();
      const result = await handler(new HandlerInput(call, transaction, dependencies.data));
      const body = result?.body;
      // Before anything can go wrong with the result, so that the stream is closed whatever does.
      if (isStreamed(body))
        return write({ body: call.adopt(body), status: result.status, headers: result.headers });
      return write(result);
    };
    const finish = idempotent.wrap(operation, respond);
    return async (call) => {
      for (const step of steps) {
        const pending = step(call);
        if (pending) await pending;
      }
      return finish(call);
    };
  };
}

function extensionPolicy(name: string, policy: Policy<unknown>): Policy {
  return (operation) => {
    const step = Object.hasOwn(operation.extensions, name) ? policy(operation) : undefined;
    if (!step) return undefined;
    return async (call) => {
      call.additions = Object.assign({}, call.additions, await step(call));
    };
  };
}
