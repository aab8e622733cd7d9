import { type AnyCall, type ApiCall, ignoreFailure, type Method } from "./call.js";
import type { Params } from "./operation.js";
import type { CallOptions } from "./options.js";

/** A list call. Await it for one page, or use `for await` to get every item of every page. */
export interface PagedCall<Page, Item> extends ApiCall<Page>, AsyncIterable<Item> {}

/** Gives the value at a dotted path into the page in hand. */
type At = (path?: string) => unknown;

/** Starts a walk at the position that a call gives. The result gives each next one, and `undefined` at the end. */
type Walk = (given: unknown) => (at: At, length: number) => unknown;

export const byCursor = (next?: string): Walk => {
  return (given) => {
    const visited = new Set([given]);
    return (at) => {
      const cursor = at(next);
      if ((cursor ?? "") === "") return undefined;
      if (visited.has(cursor)) throw new Error("The server gave the same cursor twice.");
      visited.add(cursor);
      return cursor;
    };
  };
};

/** `first` is the page number or offset that the server starts at. */
export const byCount = (type: "page" | "offset", first: number, total?: string): Walk => {
  return (given) => {
    let page = Number(given ?? first);
    let count = type === "offset" ? page : 0;
    return (at, length) => {
      count += length;
      if (!length || count >= Number(at(total) ?? Infinity)) return undefined;
      return type === "page" ? ++page : count;
    };
  };
};

/** Takes the spec's `x-pagination`. `items` and `hasMore` are dotted paths into a page. */
export const paged = (
  method: Method,
  parameter: string,
  walk: Walk,
  items?: string,
  hasMore?: string,
): ((params?: Params, options?: CallOptions) => AnyCall & AsyncIterable<never>) => {
  return (params = {}, options) => {
    const call = method(params, options);
    // The first page is under way before anyone has started to iterate.
    ignoreFailure(call);
    return Object.assign(call, {
      async *[Symbol.asyncIterator]() {
        let page = await call;
        const next = walk(Object(params.query)[parameter]);
        const at = (path?: string): unknown =>
          path?.split(".").reduce<unknown>((value, key) => Object(value)[key], page);
        for (;;) {
          // `specbound lint` has checked that the spec has a list there.
          const list = ((items ? at(items) : page) ?? []) as never[];
          yield* list;
          const position = at(hasMore) === false ? undefined : next(at, list.length);
          if (position === undefined) return;
          page = await method(
            { ...params, query: { ...params.query, [parameter]: position } },
            { ...options, idempotencyKey: undefined },
          );
        }
      },
    });
  };
};
