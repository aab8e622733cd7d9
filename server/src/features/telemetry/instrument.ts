import { type Attributes, metrics } from "@opentelemetry/api";
import type { Call } from "../../core/call.js";
import type { Outcome } from "../../core/dispatcher.js";
import { createMetrics, type Observed } from "./metrics.js";
import { inSpan } from "./span.js";
import type { Telemetry } from "./telemetry.js";

const KNOWN_METHODS = new Set("CONNECT DELETE GET HEAD OPTIONS PATCH POST PUT QUERY TRACE".split(" "));

/** Traces and measures each request, with whichever providers are registered when it arrives. */
export function instrument(observed: Observed): Telemetry {
  let provider = metrics.getMeterProvider();
  let measures = createMetrics(provider, observed);
  return {
    async around(call, route, proceed) {
      // Unlike a tracer, a meter stays with the provider that made it.
      if (provider !== metrics.getMeterProvider()) {
        measures.close();
        provider = metrics.getMeterProvider();
        measures = createMetrics(provider, observed);
      }
      const attributes = ofRequest(call, route);
      if (observed.hasVersions) attributes["specbound.version"] = call.version;
      return inSpan(call, attributes, async (span) => {
        const outcome = await proceed();
        const result = ofResult(outcome);
        span.setAttributes(result);
        measures.record(outcome, { ...attributes, ...result });
        return outcome;
      });
    },
    close: () => measures.close(),
  };
}

// Metrics share these attributes with spans, so no caller may be able to invent a value for one.
function ofRequest({ request: { method, headers } }: Call, route: string | undefined): Attributes {
  return {
    "http.request.method": KNOWN_METHODS.has(method) ? method : "_OTHER",
    "url.scheme": headers["x-forwarded-proto"] === "https" ? "https" : "http",
    ...(route !== undefined && { "http.route": route }),
  };
}

function ofResult({ status }: Outcome): Attributes {
  return { "http.response.status_code": status, ...(status >= 500 && { "error.type": String(status) }) };
}
