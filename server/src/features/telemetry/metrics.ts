import type { Attributes, BatchObservableCallback, MeterProvider } from "@opentelemetry/api";
import type { Outcome } from "../../core/dispatcher.js";
import type { Counters } from "../../policies/rate-limit/counters.js";
import type { CacheStats } from "../../stores/changes/tenant-cache.js";
import type { Activity } from "../activity/activity.js";
import { type ObservedWebhooks, observeWebhooks } from "./webhook-metrics.js";

/** What the runtime counts anyway, read when the SDK collects. */
export interface Observed {
  readonly keyCache: CacheStats;
  readonly counters: Counters;
  readonly activity: Activity | undefined;
  readonly webhooks: ObservedWebhooks | undefined;
  /** With only one version, each release would start new series for nothing. */
  readonly hasVersions: boolean;
}

export interface Metrics {
  record(outcome: Outcome, attributes: Attributes): void;
  close(): void;
}

// The boundaries that the HTTP semantic conventions advise.
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

export function createMetrics(
  provider: MeterProvider,
  { keyCache, counters, activity, webhooks }: Observed,
): Metrics {
  const meter = provider.getMeter("specbound");
  const duration = meter.createHistogram("http.server.request.duration", {
    description: "Time from a request's arrival until its response is ready.",
    unit: "s",
    advice: { explicitBucketBoundaries: SECONDS },
  });
  const refusals = meter.createCounter("specbound.refusals", {
    description: "Requests that were answered with an error code.",
    unit: "{request}",
  });
  const lookups = meter.createObservableCounter("specbound.key_cache.lookups", {
    description: "Keys that were sought in this process's cache.",
    unit: "{lookup}",
  });
  const degraded = meter.createObservableGauge("specbound.rate_limit.degraded", {
    description: "1 while Redis does not answer and this process counts rate limits by itself.",
  });
  const dropped = meter.createObservableCounter("specbound.activity.dropped", {
    description: "Entries that never reached the request log or the usage counts.",
    unit: "{entry}",
  });

  const instruments = [lookups, degraded, dropped];
  const observe: BatchObservableCallback = (result) => {
    const { hits, misses } = keyCache;
    result.observe(lookups, hits, { "specbound.cache_result": "hit" });
    result.observe(lookups, misses, { "specbound.cache_result": "miss" });
    result.observe(degraded, counters.degraded ? 1 : 0);
    for (const [log, count] of Object.entries(activity?.dropped ?? {}))
      result.observe(dropped, count, { "specbound.log": log });
  };
  meter.addBatchObservableCallback(observe, instruments);
  const stopWebhooks = webhooks && observeWebhooks(meter, webhooks);

  return {
    record({ durationMs, error }, attributes) {
      duration.record(durationMs / 1000, attributes);
      if (error) refusals.add(1, { ...attributes, "specbound.error_code": error.code });
    },
    close() {
      meter.removeBatchObservableCallback(observe, instruments);
      stopWebhooks?.();
    },
  };
}
