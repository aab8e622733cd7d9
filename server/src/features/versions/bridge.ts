import {
  AdapterError,
  asObject,
  type Contract,
  foldDown,
  foldUp,
  type Hop,
  type Lineage,
  type Operation,
  type VersionInput,
  type VersionResult,
} from "@specbound/contract";
import { depart } from "@specbound/contract/schema";
import { ApiError } from "../../core/api-error.js";
import type { Call } from "../../core/call.js";
import type { Untyped } from "../../core/handler.js";
import { type DataAccess, HandlerInput } from "../../core/handler-input.js";
import type { HandlerResult, RequestInput } from "../../core/message.js";
import type { Step } from "../../core/policy.js";
import { toApiError } from "../../core/to-api-error.js";
import type { SignIn } from "../../policies/auth/sign-in.js";
import type { Respond } from "../../policies/idempotency/idempotency.js";
import { RolledBack } from "../../policies/idempotency/run.js";
import { spellHeaders } from "../../policies/validation/parameters/header-spellings.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { bringDown } from "./bring-down.js";
import { jointSignIn } from "./joint-sign-in.js";
import { land, leave, write } from "./leave.js";
import { hasLinks, type Relink } from "./relink.js";
import type { VersionTerms } from "./terms.js";

/** What stands between an older operation's chain and the handler that it reaches. */
export interface Bridge {
  /** The id of the handler's own operation. */
  readonly handlerId: string;
  readonly signIn: SignIn;
  /** Takes the handler's place, so it runs in the transaction of an idempotent operation. */
  run(call: Call, transaction: RuntimeDb | undefined): Promise<HandlerResult>;
  /** Wraps that transaction: the extensions of the handler's operation go before it, and errors come down after it. */
  around(finish: Respond): Respond;
}

interface Dependencies {
  readonly data: DataAccess;
  readonly relink: Relink;
  termsOf(contract: Contract): VersionTerms;
  /** The steps of the API's own extensions. */
  stepsOf(operation: Operation): Step[];
}

/** How far a call has come. */
interface Crossing {
  /** The request in each version's terms, oldest first. */
  parts?: RequestInput[];
  /** What the handler, an extension of its operation or an adapter threw, and how many hops lie below that. */
  refused?: { readonly thrown: unknown; readonly depth: number };
}

export function createBridges(
  dependencies: Dependencies,
): (lineage: Lineage, handler: (input: Untyped) => HandlerResult | Promise<HandlerResult>) => Bridge {
  const { data, relink, termsOf, stepsOf } = dependencies;

  function arrive(parts: VersionInput, hop: Hop, before: VersionInput): VersionInput {
    const { contract, operation } = hop.newer;
    const { input, issues } = termsOf(contract).arrival(parts, hop, before);
    if (issues.length === 0) return { ...input, headers: spellHeaders(operation, input.headers) };
    const fault = hop.adapter?.request ? "gives a request" : "is missing, and the request is one";
    const causes = issues.map(({ path, message }) => `${path.join(".")} ${message}`).join("; ");
    throw new AdapterError(hop, "request", `${fault} that version ${contract.version} refuses: ${causes}.`);
  }

  return (lineage, handler) => {
    const { end } = lineage;
    const hops = lineage.hops.map(namingFailures);
    const start = hops[0]?.older ?? end;
    const steps = stepsOf(end.operation);
    const crossings = new WeakMap<Call, Crossing>();
    const inputOf = (call: Call, transaction: RuntimeDb | undefined, parts: RequestInput | undefined) =>
      Object.assign(new HandlerInput(call, transaction, data), parts);

    /** Gives the request in each version's terms, and notes each as it is reached. */
    async function up(call: Call, crossing: Crossing, transaction?: RuntimeDb): Promise<RequestInput[]> {
      const parts = [call.input];
      crossing.parts = parts;
      const noting: typeof arrive = (...given) => {
        const arrived = arrive(...given);
        parts.push(arrived);
        return arrived;
      };
      try {
        await foldUp(hops, inputOf(call, transaction, undefined), noting, depart);
      } catch (thrown) {
        crossing.refused = { thrown, depth: parts.length - 1 };
        throw thrown;
      }
      return parts;
    }

    /** Today's policies read `call.input`, and know only today's terms. A replay passes them too. */
    async function passSteps(call: Call, crossing: Crossing): Promise<void> {
      const own = call.input;
      const parts = await up(call, crossing);
      call.input = parts.at(-1) ?? own;
      try {
        for (const step of steps) await step(call);
        parts[parts.length - 1] = call.input;
      } catch (thrown) {
        crossing.refused = { thrown, depth: hops.length };
        throw thrown;
      } finally {
        call.input = own;
      }
    }

    return {
      handlerId: end.operation.id,
      signIn: jointSignIn(
        { settings: termsOf(start.contract).signIn, operation: start.operation },
        { settings: termsOf(end.contract).signIn, operation: end.operation },
      ),
      async run(call, transaction) {
        const crossing = crossings.get(call) ?? {};
        const reached = crossing.parts ?? (await up(call, crossing, transaction));
        // The handler may edit its input, which a response adapter must not notice: each version has its own copy.
        const inputs = reached.map((parts) => inputOf(call, transaction, parts));
        let result: HandlerResult;
        let adapted: VersionResult;
        let depth = hops.length;
        try {
          result = await handler(inputs.at(-1));
          // `leave` makes plain headers of a handler's, before any adapter sees them.
          adapted = result as VersionResult;
          for (const [index, hop] of [...hops.entries()].reverse()) {
            depth = index;
            const shown = leave(call, adapted, hop.newer.operation, termsOf(hop.newer.contract).validation);
            adapted = relink(await foldDown([hop], shown, inputs.slice(index)), shown, hop, call);
          }
          if (hops[0]) adapted = land(adapted, hops[0], termsOf(start.contract).validation);
        } catch (thrown) {
          crossing.refused = { thrown, depth };
          throw thrown;
        }
        // What a failed handler wrote must go, whatever an adapter calls its failure.
        if (transaction && result.status >= 500 && adapted.status < 500)
          throw new RolledBack(
            write(call, adapted, termsOf(start.contract).validation.response(start.operation)),
          );
        return adapted;
      },
      around: (finish) => async (call) => {
        const crossing: Crossing = {};
        crossings.set(call, crossing);
        try {
          if (steps.length > 0) await passSteps(call, crossing);
          return await finish(call);
        } catch (thrown) {
          const { parts, refused } = crossing;
          const below = hops.slice(0, refused?.depth);
          const isAdapted = below.some(({ adapter }) => adapter?.response) || hasLinks(thrown);
          if (!isAdapted || !parts || !refused || refused.thrown !== thrown || isUnexpected(thrown))
            throw thrown;
          const inputs = parts.map((each) => inputOf(call, undefined, each));
          return bringDown(call, toApiError(thrown), { hops: below, start, inputs, relink, termsOf });
        }
      },
    };
  };
}

/** Whether it is a fault of the server's, rather than something that the caller is told. */
function isUnexpected(thrown: unknown): boolean {
  return !(thrown instanceof ApiError) && toApiError(thrown).status >= 500;
}

/** The hop with adapters whose own faults carry their name into the log. */
function namingFailures(hop: Hop): Hop {
  const { adapter } = hop;
  const named = (side: "request" | "response") => {
    const adapt: ((...given: [unknown, unknown]) => unknown) | undefined = adapter?.[side];
    return (
      adapt &&
      (async (first: unknown, second?: unknown) => {
        try {
          return await adapt.call(adapter, first, second);
        } catch (cause) {
          const isBug = toApiError(cause).status === 500 && !(cause instanceof ApiError);
          if (!isBug || asObject(cause).name === "AbortError") throw cause;
          throw Object.assign(new AdapterError(hop, side, "threw."), { cause });
        }
      })
    );
  };
  return { ...hop, adapter: adapter && { request: named("request"), response: named("response") } };
}
