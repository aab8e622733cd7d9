import { type RateLimitState, readMetadata } from "./metadata.js";

/** One reason why a request breaks the API's contract. */
export interface ValidationIssue {
  readonly in: "path" | "query" | "header" | "cookie" | "body";
  /** The parameter's name or the place in the body, dotted: `items.0.quantity`. */
  readonly path: string;
  readonly message: string;
}

/** The server answered, and not with a success. */
export class ApiError extends Error {
  override readonly name = "ApiError";
  declare readonly status: number;
  declare readonly headers: Headers;
  declare readonly requestId: string | undefined;
  declare readonly rateLimit: RateLimitState | undefined;
  /** The body's `code`. Without one, `HTTP_ERROR`; for a success that cannot be read, `INVALID_RESPONSE`. */
  declare readonly code: string;
  /** The details that come with the code. */
  declare readonly data: { readonly issues?: ValidationIssue[]; readonly [key: string]: unknown } | undefined;
  /** What is wrong with the request, for `VALIDATION_FAILED`; otherwise empty. */
  declare readonly issues: ValidationIssue[];
  /** The whole body: parsed if it is JSON, else its text. */
  declare readonly body: unknown;

  constructor(response: Response, body?: unknown) {
    // Many APIs wrap their errors in `error`.
    const {
      error,
      code = error?.code,
      message = error?.message,
      detail,
      title,
      data,
      requestId,
    } = Object(body);
    const metadata = readMetadata(response);
    const fallback = response.ok ? "INVALID_RESPONSE" : "HTTP_ERROR";
    // NestJS gives a list of texts, and FastAPI a list of `{ loc, msg }`.
    const texts = [message, detail, title, error].map((value) =>
      [value]
        .flat()
        .map((each) => (each?.loc ? `${each.loc}: ${each.msg}` : (each?.msg ?? each)))
        .filter((each) => typeof each === "string")
        .join("; "),
    );
    super(texts.find(Boolean) ?? `${fallback}: status ${response.status}`);
    Object.assign(this, metadata, {
      requestId: metadata.requestId ?? requestId,
      code: typeof code === "string" ? code : fallback,
      data,
      issues: data?.issues ?? [],
      body,
    });
  }
}

/** An `ApiError` of an API with these codes. Comparing `code` narrows `data`. */
export type ApiErrorWith<Code extends string> = ApiError &
  (
    | { readonly code: Exclude<Code, "VALIDATION_FAILED"> }
    | { readonly code: Code & "VALIDATION_FAILED"; readonly data: { readonly issues: ValidationIssue[] } }
  );

/** No whole answer arrived. The server may or may not have acted; `cause` says what happened. */
export class ConnectionError extends Error {
  override readonly name = "ConnectionError";
}

/** No whole answer arrived within `timeout`. The server may or may not have acted. */
export class TimeoutError extends Error {
  override readonly name = "TimeoutError";
}
