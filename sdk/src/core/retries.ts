import { ApiError, ConnectionError, TimeoutError } from "./errors.js";
import type { CallResult } from "./metadata.js";
import type { Message, Operation } from "./operation.js";
import type { CallOptions } from "./options.js";

/** Runs attempts, each under the timeout, until one succeeds or another would be useless or unsafe. */
export const withRetries = async (
  { method, idempotencyKey }: Operation,
  message: Message,
  { maxRetries = 2, timeout = 60_000, signal }: CallOptions,
  attempt: (controller: AbortController) => Promise<CallResult<unknown>>,
): Promise<CallResult<unknown>> => {
  const isRepeatable = idempotencyKey || /^(GET|HEAD|PUT|DELETE|OPTIONS|QUERY)$/.test(method);
  for (let retries = 0; ; retries++) {
    signal?.throwIfAborted();
    const controller = new AbortController();
    try {
      // Neither a custom `fetch` nor a token function has to heed the signal.
      const result = await wait(timeout || Infinity, signal, () => attempt(controller));
      if (result) return result;
      // The wait ended before the attempt did.
      throw signal?.reason ?? new TimeoutError(`No answer within ${timeout} ms.`);
    } catch (error) {
      controller.abort(error);
      signal?.throwIfAborted();
      const { status = 0, code, headers } = error instanceof ApiError ? error : {};
      // The dash is neither a number nor a date.
      const retryAfter = headers?.get("retry-after") || "-";
      const isLost = error instanceof ConnectionError || error instanceof TimeoutError;
      // A 429 or a request in progress did no work, though a step before a redirect may have.
      // An error shape of the API's own may lose the code of a request in progress, but not its 409 and header.
      const mayRetry =
        status === 429 || code === "IDEMPOTENCY_IN_PROGRESS"
          ? isRepeatable || !message.redirected
          : status === 409
            ? idempotencyKey && retryAfter === "1"
            : isRepeatable && (isLost || status === 408 || status >= 500);
      const askedDelay = +retryAfter >= 0 ? +retryAfter * 1000 : Date.parse(retryAfter) - Date.now();
      // A caller is better off with the error than with a wait of over a minute.
      if (!(retries < maxRetries && mayRetry) || askedDelay > 60_000) throw error;
      await wait(askedDelay >= 0 ? askedDelay : backoff(retries), signal);
    }
  }
};

/** The jitter keeps clients that were refused together from coming back together. */
export const backoff = (retries: number): number =>
  Math.min(500 * 2 ** retries, 8000) * (1 - Math.random() / 2);

/** Waits, and leaves no timer or listener behind. It ends early when the signal aborts, or with what `work` gives. */
export const wait = <Result>(
  milliseconds: number,
  signal?: AbortSignal,
  work?: () => Promise<Result>,
): Promise<Result | undefined> => {
  let end: () => void;
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Result | undefined>((resolve, reject) => {
    end = () => resolve(undefined);
    // A timer of 2³¹ ms or more would fire at once.
    timer = setTimeout(end, Math.min(milliseconds, 2e9));
    signal?.addEventListener("abort", end);
    work?.().then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", end);
  });
};
