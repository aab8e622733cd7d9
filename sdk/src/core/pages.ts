import { type ApiCall, ignoreFailure, type Method } from "./call.js";
import type { Params } from "./operation.js";
import type { CallOptions } from "./options.js";

/** A list call. Await it for one page, or use `for await` to get every item of every page. */
export interface PagedCall<Page, Item> extends ApiCall<Page>, AsyncIterable<Item> {}

/** The spec's `x-pagination`. `items`, `next`, `hasMore` and `total` are dotted paths into a page. */
interface Pagination {
  readonly type: "cursor" | "page" | "offset";
  readonly parameter: string;
  readonly items?: string;
  readonly next?: string;
  readonly hasMore?: string;
  readonly total?: string;
  /** The page number or offset that the server starts at. */
  readonly first?: number;
}

export function paged(
  method: Method,
  { type, parameter, items, next, hasMore, total, first }: Pagination,
): (params?: Params, options?: CallOptions) => PagedCall<never, never> {
  return (params = {}, options = {}) => {
    const call = method(params, options);
    // The first page is under way before anyone has started to iterate.
    ignoreFailure(call);
    return Object.assign(call, {
      async *[Symbol.asyncIterator]() {
        let page = await call;
        let position = Object(params.query)[parameter] ?? first;
        let count = type === "offset" ? position : 0;
        const visited = new Set();
        const at = (path?: string): unknown =>
          path?.split(".").reduce<unknown>((value, key) => Object(value)[key], page);
        for (;;) {
          // `specbound lint` has checked that the spec has a list there.
          const list = ((items ? at(items) : page) ?? []) as never[];
          yield* list;
          count += list.length;
          visited.add(position);
          position = type === "cursor" ? at(next) : type === "page" ? position + 1 : count;
          const isLast =
            type === "cursor"
              ? (position ?? "") === ""
              : !list.length || count >= Number(at(total) ?? Infinity);
          if (isLast || at(hasMore) === false) return;
          if (visited.has(position)) throw new Error("The server gave the same cursor twice.");
          const query = { ...params.query, [parameter]: position };
          page = await method({ ...params, query }, { ...options, idempotencyKey: undefined });
        }
      },
    });
  };
}
