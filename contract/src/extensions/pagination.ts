import type { Extension } from "./extension.js";

/** `x-pagination`. `items`, `next`, `hasMore` and `total` are dotted paths into the response body. */
export interface Pagination {
  readonly type: "cursor" | "page" | "offset";
  /** The query parameter that takes the cursor, the page number or the offset. */
  readonly parameter: string;
  /** The page's array. Left out where the body is the array. */
  readonly items?: string;
  /** The next cursor: null or absent on the last page. Cursor pagination needs it. */
  readonly next?: string;
  readonly hasMore?: string;
  /** The number of items on all pages together. */
  readonly total?: string;
}

const bodyPath = {
  title: "a dotted path into the response body",
  type: "string",
  pattern: "^[^.]+(\\.[^.]+)*$",
};

export const paginationExtension: Extension<Pagination> = {
  name: "x-pagination",
  on: "operation",
  schema: {
    type: "object",
    additionalProperties: false,
    required: ["type", "parameter"],
    properties: {
      type: { enum: ["cursor", "page", "offset"] },
      parameter: { type: "string", minLength: 1 },
      items: bodyPath,
      next: bodyPath,
      hasMore: bodyPath,
      total: bodyPath,
    },
    if: { required: ["type"], properties: { type: { enum: ["page", "offset"] } } },
    else: { required: ["next"] },
  },
};
