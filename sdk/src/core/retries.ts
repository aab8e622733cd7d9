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
      throw signal?.reason ?? new TimeoutError(`No answer within ${timeout} ms.`);
    } catch (error) {
      controller.abort(error);
      signal?.throwIfAborted();
      const { status = 0, code, headers } = error instanceof ApiError ? error : {};
      const header = headers?.get("retry-after") || "-";
      const isLost = error instanceof ConnectionError || error instanceof TimeoutError;
      // An error shape of the API's own may lose the code of a request in progress, but not its header.
      const mayRetry =
        status === 429 || code === "IDEMPOTENCY_IN_PROGRESS"
          ? isRepeatable || !message.redirected
          : status === 409
            ? idempotencyKey && header === "1"
            : isRepeatable && (isLost || status === 408 || status >= 500);
      const asked = +header >= 0 ? +header * 1000 : Date.parse(header) - Date.now();
      if (!(retries < maxRetries && mayRetry) || asked > 60_000) throw error;
      await wait(asked >= 0 ? asked : backoff(retries), signal);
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
