import { jsonOf, specWith } from "./generated.js";

const text = { type: "string" };
const having = (name: string) => jsonOf({ type: "object", required: [name], properties: { [name]: text } });
const header = (name: string, schema: object, required = true) => ({ name, in: "header", required, schema });

export const releasedSpec = specWith({
  "/seats": {
    put: {
      operationId: "book",
      parameters: [header("If-Match", text), header("X-Count", { type: "integer", default: 1 }, false)],
      responses: {
        200: { ...having("seat"), headers: { ETag: { required: true, schema: text } } },
        202: having("place"),
        422: having("detail"),
      },
    },
    get: {
      operationId: "watch",
      parameters: [{ name: "row", in: "query", schema: text }],
      responses: {
        200: {
          description: "Events",
          content: { "text/event-stream": having("seat").content["application/json"] },
        },
        404: having("reason"),
      },
    },
    post: { operationId: "ping", responses: { 200: { description: "Done" } } },
  },
});

/** Compiles against what version 0.1.0 generates for that spec. */
export const RELEASED_PROGRAM = `
import type { HandlerContext } from "specbound/server";
import type * as server from "./generated/schema.js";
import type { Handlers } from "./generated/server.js";
import { type ApiCall, type ApiClient, ApiError, type BookParams, createClient } from "./sdk/src/index.js";

declare const { db, log, signal }: HandlerContext;
const context = { actor: undefined, db, log, signal, requestId: "1" };
export const typed: HandlerContext<object, undefined> = context;
const input: server.BookParams = {
  path: {}, query: {}, cookies: {}, body: undefined, headers: { "if-match": "1", "x-count": 1 },
};
declare const book: Handlers["book"];
export const whole: Parameters<typeof book>[0] = { ...context, ...input };
const answer = await book({ ...context, ...input });
if (answer.status === 200) answer.headers.etag.trim();

export const versionOf = (params: BookParams): string => params.headers["if-match"];
export const ping = (): Promise<void> => createClient().ping();

declare function answering<Data>(data: Data): ApiCall<Data>;
declare const either: { seat: string } | { place: string };
export const double: ApiClient = {
  book: ({ headers }) => answering(headers["if-match"].trim() ? either : { seat: "1" }),
  watch: (params) => answering(new Blob([params?.query?.row ?? ""]).stream()),
  ping: () => answering(undefined),
};
export const mocked: ReturnType<ApiClient["watch"]> = answering(new ReadableStream());
export const thrown: ApiError = new ApiError(new Response());
export const made: InstanceType<typeof ApiError> = thrown;
export const bodyOf = (error: unknown) => error instanceof ApiError && error.status === 422 && (error.body as string);
`;
