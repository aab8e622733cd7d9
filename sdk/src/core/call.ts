import { ApiError } from "./errors.js";
import { buildMessage } from "./message.js";
import { type CallResult, readMetadata } from "./metadata.js";
import type { Authorize, Operation, Params, Server } from "./operation.js";
import type { CallOptions, ClientOptions } from "./options.js";
import { withRetries } from "./retries.js";
import { entriesOf } from "./styles.js";
import { exchange } from "./transport.js";

/** A call that is under way. It resolves to the response body. */
export interface ApiCall<Data> extends Promise<Data> {
  /** The body together with the status, headers, request id and rate-limit state. */
  withResponse(): Promise<CallResult<Data>>;
}

/** Fits every generated signature, which is where the spec's types are stated. */
export interface AnyCall extends Promise<never> {
  withResponse(...statuses: number[]): Promise<CallResult<never, never>>;
}

export type Method = (params?: Params, options?: CallOptions) => AnyCall;

/** Makes methods. The options stay in a closure, so that logging a client shows no secret. */
export const connect =
  (server: Server, client: ClientOptions): ((operation: Operation) => Method) =>
  (operation) =>
  (params = {}, own = {}) => {
    const send = async (): Promise<CallResult<unknown>> => {
      const options: CallOptions = { ...client, ...Object.fromEntries(entriesOf(own)) };
      const message = buildMessage(server, operation, params, options, client);
      // Credentials given to this one call go before the client's, whichever scheme they are for.
      const authorize = [own, options]
        .flatMap(
          (given) => operation.security?.map((schemes) => schemes.map((scheme) => scheme(given))) ?? [],
        )
        .find((steps): steps is Authorize[] => steps.every(Boolean));
      return withRetries(operation, message, options, (controller) =>
        exchange(operation, message, authorize ?? [], options, controller.signal),
      );
    };
    // The body is what the spec says it is; the server checks that.
    const result = send() as Promise<CallResult<never, never>>;
    const body: Promise<never> = result.then(
      ({ data }) => data,
      (error) => {
        if (own.signal?.aborted) ignoreFailure(body);
        throw error;
      },
    );
    return Object.assign(body, {
      withResponse(...statuses: number[]) {
        ignoreFailure(body);
        if (!statuses.length) return result;
        return result.catch((error) => {
          if (!(error instanceof ApiError && statuses.includes(error.status))) throw error;
          const data = error.body === "" ? undefined : error.body;
          return { data, ...readMetadata(error) } as CallResult<never, never>;
        });
      },
    });
  };

/** Keeps a rejection from counting as unhandled. Whoever awaits the promise still gets it. */
export const ignoreFailure = (promise: Promise<unknown>): void => {
  promise.catch(() => {});
};

/** A method that is also a namespace, as for the ids `users` and `users.list`. */
export const withMembers = <Callable extends object, Members extends object>(
  method: Callable,
  members: Members,
): Callable & Members => {
  // Assignment would fail for `name` and `length`, and `defineProperties` does not say what it adds.
  return Object.defineProperties(method, Object.getOwnPropertyDescriptors(members)) as Callable & Members;
};
