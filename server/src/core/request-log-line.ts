import type { Logger } from "pino";
import { describeError } from "./describe-error.js";
import type { Outcome } from "./dispatcher.js";
import { redactKeys } from "./redact-keys.js";
import { RefusedKey } from "./refused-key.js";

/** Writes one line for a request. Headers, the query and bodies stay out, because secrets travel in them. */
export function logRequest(log: Logger, { call, route, status, error, cut, durationMs }: Outcome): void {
  const { request, actor } = call;
  const refused = error instanceof RefusedKey ? error.key : undefined;
  const failed = status >= 500 || cut === "failure";
  log[failed ? "error" : "info"](
    {
      requestId: call.requestId,
      method: request.method,
      path: redactKeys(request.path).slice(0, 200),
      route,
      operation: call.operation?.id,
      version: call.version,
      status,
      code: error?.code,
      cut,
      durationMs: Math.round(durationMs * 10) / 10,
      address: request.address,
      tenant: actor?.tenant ?? refused?.tenant,
      environment: actor?.environment ?? refused?.environment,
      keyId: actor?.keyId ?? refused?.id,
      userId: actor?.userId,
      clientId: actor?.clientId,
      error:
        error && (failed || error.cause !== undefined)
          ? describeError(error.cause ?? error, call)
          : undefined,
    },
    "request",
  );
}
