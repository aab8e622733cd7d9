import type { Operation, Stage } from "@specbound/contract";
import type { CorsRules } from "../../core/cors-rules.js";
import type { RawRequest } from "../../core/message.js";

/**
 * A preflight does not say which version the request will ask for, so it allows the headers of each that has the
 * route, and the credentials of the operations that these `end` in.
 */
export function corsAcross(
  rules: CorsRules,
  operationsFor: (request: RawRequest) => readonly Operation[],
  ends: ReadonlyMap<Operation, Stage>,
): CorsRules {
  return {
    share: rules.share,
    preflight(request, operation) {
      const all = operationsFor(request);
      return rules.preflight(
        request,
        operation && {
          ...operation,
          parameters: all.flatMap(({ parameters }) => parameters),
          security: all.flatMap((each) => [...each.security, ...(ends.get(each)?.operation.security ?? [])]),
          idempotency: all.find(({ idempotency }) => idempotency)?.idempotency,
        },
      );
    },
  };
}
