import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Counts, Usage } from "../data/client.js";
import { formatCount, formatShare } from "../format.js";
import { BarChart, type Layer } from "./bar-chart.js";

const SUCCEEDED: Layer = {
  name: "Succeeded",
  class: "succeeded",
  of: (all) => all.requests - all.errors - all.rateLimited,
};
const ERRORS: Layer = { name: "Errors", class: "errors", of: ({ errors }) => errors };
const LIMITED: Layer = { name: "Rate limited", class: "limited", of: ({ rateLimited }) => rateLimited };

// Errors are slivers beside all requests, so each also has a chart with its own scale.
const MEASURES = [
  { name: "Requests", field: "requests", layers: [SUCCEEDED, ERRORS, LIMITED] },
  { name: "Errors", field: "errors", layers: [ERRORS] },
  { name: "Rate limited", field: "rateLimited", layers: [LIMITED] },
] as const;

/** The period's totals, each of which chooses what the chart below them shows. */
export function Trend({ usage }: { usage: Usage }): VNode {
  const [chosen, setChosen] = useState<(typeof MEASURES)[number]>(MEASURES[0]);
  const total = (field: keyof Counts): number =>
    usage.series.reduce((sum, { counts }) => sum + counts[field], 0);
  const all = total("requests");
  return (
    <section class="card" aria-label="Over time">
      <div class="measures">
        {MEASURES.map((measure) => (
          <button
            key={measure.name}
            type="button"
            aria-pressed={measure === chosen}
            onClick={() => setChosen(measure)}
          >
            <span>{measure.name}</span>
            <strong>{formatCount(total(measure.field))}</strong>
            <small>
              {measure.field === "requests"
                ? `${formatCount(Math.round(all / usage.series.length))} per ${usage.step}`
                : formatShare(total(measure.field) / all)}
            </small>
          </button>
        ))}
      </div>
      <BarChart label={`${chosen.name} by ${usage.step}`} usage={usage} layers={chosen.layers} />
    </section>
  );
}
