import type { Operation } from "@specbound/contract";
import { deadlinePassed } from "../core/api-error.js";
import type { Call } from "../core/call.js";
import type { Untyped } from "../core/handler.js";
import { HandlerInput } from "../core/handler-input.js";
import type { HandlerResult, Reply } from "../core/message.js";
import type { Policy, Step } from "../core/policy.js";
import { isStreamed } from "../core/source.js";
import type { Bridge } from "../features/versions/bridge.js";
import type { Terms } from "../features/versions/terms.js";
import { scopes } from "../policies/auth/scopes.js";
import { authentication, signInFor } from "../policies/auth/sign-in.js";
import { deprecation } from "../policies/deprecation/deprecation.js";
import type { Respond } from "../policies/idempotency/idempotency.js";
import type { SharedParts } from "./shared-parts.js";

export type AnyHandler = (input: Untyped) => HandlerResult | Promise<HandlerResult>;

type Extensions = Readonly<Record<string, Policy<unknown>>>;

/** An operation as it is served. One of an older version has a `bridge` to its handler. */
export interface Route {
  readonly operation: Operation;
  readonly handler: AnyHandler | undefined;
  readonly bridge?: Bridge;
}

/** Builds each operation's chain once, holding only the steps that its spec asks for. */
export function chainBuilder(
  { contract, validation, signIn }: Terms,
  { throttle, limit, idempotent, data }: SharedParts,
  { extensions, sharesPath }: { readonly extensions?: Extensions; readonly sharesPath: boolean },
): (operation: Operation, handler: AnyHandler, bridge?: Bridge) => (call: Call) => Promise<Reply> {
  const validate: Policy = (operation) => {
    const read = validation.request(operation);
    return async (call) => {
      call.input = await read(call.request, call.pathValues, idempotent.bodyWitness(call));
    };
  };

  return (operation, handler, bridge) => {
    const policies = [
      deprecation(contract.settings),
      authentication((each) => bridge?.signIn ?? signInFor(signIn, each), throttle),
      limit,
      scopes,
      validate,
    ];
    const steps = [
      ...policies.flatMap((policy): Step | [] => policy(operation) ?? []),
      ...extensionSteps(operation, extensions),
    ];
    const write = validation.response(operation);
    const respond: Respond = async (call, transaction) => {
      // The caller has been told that nothing was done.
      if (call.scope.timeLeftMs() <= 0) throw deadlinePassed();
      const result = await (bridge
        ? bridge.run(call, transaction)
        : handler(new HandlerInput(call, transaction, data)));
      const body = result?.body;
      // Before anything can go wrong with the result, so that the stream is closed whatever does.
      if (isStreamed(body))
        return write({ body: call.adopt(body), status: result.status, headers: result.headers });
      return write(result);
    };
    const handlerId = bridge?.handlerId ?? operation.id;
    const once = idempotent.wrap(operation, respond, {
      contract,
      handlerId,
      sharesPath,
      filter: (stored) => validation.stored(operation, stored),
    });
    const finish = bridge?.around(once) ?? once;
    return async (call) => {
      for (const step of steps) {
        const pending = step(call);
        if (pending) await pending;
      }
      return finish(call);
    };
  };
}

/** The steps of those of the API's own extensions that stand on the operation. */
export function extensionSteps(operation: Operation, extensions: Extensions = {}): Step[] {
  return Object.entries(extensions).flatMap(([name, policy]): Step | [] => {
    const step = Object.hasOwn(operation.extensions, name) ? policy(operation) : undefined;
    if (!step) return [];
    return async (call) => {
      call.additions = Object.assign({}, call.additions, await step(call));
    };
  });
}
