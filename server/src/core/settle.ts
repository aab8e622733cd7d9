import { setTimeout as sleep } from "node:timers/promises";
import { asObject } from "@specbound/contract";
import { ApiError, deadlinePassed, unavailable } from "./api-error.js";
import type { Call } from "./call.js";
import { isBodiless, type Reply } from "./message.js";
import { Source } from "./source.js";
import type { Streams } from "./streams.js";
import { toApiError } from "./to-api-error.js";

// Long enough for a generator to refuse with a status of its own, short enough for `EventSource` to open at once.
const FIRST_EVENT_MS = 200;
// How long the 503 waits for the database to confirm that the request's statements have stopped.
const CANCEL_MS = 500;

/**
 * The reply or the refusal that a request has by its deadline. A stream counts from its first byte, so that one that
 * fails before it is refused like anything else. Never rejects.
 */
export function settle(
  call: Call,
  answer: () => Reply | Promise<Reply>,
  streams: Streams,
): Promise<Reply | ApiError> {
  const { scope, request } = call;
  return new Promise((resolve) => {
    let quiet: Reply | undefined;
    let firstEvent: NodeJS.Timeout | undefined;
    const expire = (): void => {
      void Promise.race([scope.expire(), sleep(CANCEL_MS, undefined, { ref: false })]).then(() =>
        resolve(deadlinePassed()),
      );
    };
    const end = (result: Reply | ApiError): void => {
      clearTimeout(firstEvent);
      // Whatever a handler says once its statements have been cancelled, the caller is told why.
      if (scope.isExpired) return;
      clearTimeout(deadline);
      scope.answer();
      resolve(result);
    };
    const fail = (thrown: unknown): void => end(refusalFor(thrown, call));
    const begin = (reply: Reply): void => {
      const { status, headers, body } = reply;
      if (!(body instanceof Source)) end(reply);
      else if (request.method === "HEAD" || isBodiless(status)) end({ status, headers });
      else awaitFirstByte(reply, body);
    };
    const awaitFirstByte = (reply: Reply, body: Source): void => {
      scope.startSending();
      streams.firstByte(call, body).then(() => end(reply), fail);
      if (body.kind !== "bytes") quiet = reply;
      if (body.kind === "events") firstEvent = setTimeout(end, FIRST_EVENT_MS, reply);
    };
    // A sequence may have nothing to say yet. One that waits for the database is late like any other request.
    const deadline = setTimeout(
      () => (quiet && !scope.isBusy ? end(quiet) : expire()),
      Math.ceil(scope.timeLeftMs()),
    );
    try {
      Promise.resolve(answer()).then(begin, fail);
    } catch (thrown) {
      fail(thrown);
    }
  });
}

function refusalFor(thrown: unknown, { scope, request }: Call): ApiError {
  if (scope.cutBy === "shutdown") return unavailable("The server is shutting down.");
  if (scope.cutBy === "revocation")
    return new ApiError("UNAUTHENTICATED", "This API key has been revoked or has expired.");
  const error = toApiError(thrown);
  const gaveUp = scope.cutBy === "hang-up" ? error.status === 503 : false;
  if (!gaveUp && !(asObject(thrown).name === "AbortError" && request.signal.aborted)) return error;
  // Nobody receives it. The status is the one that nginx logs, and keeps a client's impatience out of the 5xx.
  return new ApiError("CLIENT_CLOSED", "The client hung up.", { status: 499 });
}
