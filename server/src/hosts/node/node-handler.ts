import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "pino";
import { parseTrust, type TrustProxy } from "../../core/client-address.js";
import { describeError } from "../../core/describe-error.js";
import type { Responder } from "../../core/responder.js";
import { keepTicksFast } from "./keep-ticks-fast.js";
import { NodeOutlet } from "./node-outlet.js";
import { NodeRequest } from "./node-request.js";

// On import, since it cannot undo a collection that came first.
keepTicksFast();

/** Both an Express middleware and a listener for `http.createServer`. */
export type RequestHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  next?: (error?: unknown) => void,
) => void;

export function nodeHandler(
  respond: Responder,
  trustProxy: TrustProxy | undefined,
  log: Logger,
): RequestHandler {
  const trust = parseTrust(trustProxy);

  return (incoming, response, next) => {
    const request = new NodeRequest(incoming, response, trust);
    const responding = respond(request, new NodeOutlet(response), next !== undefined);
    if (!responding) return next?.();
    responding.catch((error: unknown) => {
      if (next) return next(error);
      log.error({ error: describeError(error) }, "The request could not be finished");
      response.destroy();
    });
  };
}
