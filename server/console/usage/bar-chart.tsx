import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Counts, Usage } from "../data/client.js";
import { formatClock, formatCompact, formatCount, formatMinute, formatUtcDay } from "../format.js";

export interface Layer {
  readonly name: string;
  readonly class: string;
  readonly of: (counts: Counts) => number;
}

const LINES = [4, 3, 2, 1, 0];
const MOST_LABELS = 7;

/** The distance between grid lines: a round number, with which the top line is not below `highest`. */
function spacingFor(highest: number): number {
  const least = Math.max(1, highest / 4);
  const magnitude = 10 ** Math.floor(Math.log10(least));
  const round = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8].map((factor) => factor * magnitude);
  return round.find((each) => each >= least && Number.isInteger(each)) ?? 10 * magnitude;
}

interface Props {
  readonly label: string;
  readonly usage: Usage;
  readonly layers: readonly Layer[];
}

/** Stacked bars. To the keyboard and to screen readers it is a slider over the steps, which reads each one out. */
export function BarChart({ label, usage: { series, step }, layers }: Props): VNode {
  const last = series.length - 1;
  const [pointedAt, setPointedAt] = useState<number>();
  const index = Math.min(pointedAt ?? last, last);
  const sum = (counts: Counts): number => layers.reduce((total, layer) => total + layer.of(counts), 0);
  const spacing = spacingFor(Math.max(...series.map(({ counts }) => sum(counts))));
  const labelEvery = Math.ceil(series.length / MOST_LABELS);
  const [short, long] = step === "hour" ? [formatClock, formatMinute] : [formatUtcDay, formatUtcDay];
  const readOut = ({ at, counts }: Usage["series"][number]): string =>
    [long(at), ...layers.map((layer) => `${layer.name} ${formatCount(layer.of(counts))}`)].join(", ");

  function onKeyDown(event: KeyboardEvent): void {
    const targets: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: last,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    setPointedAt(Math.max(0, Math.min(last, target)));
  }

  return (
    <div class="chart">
      <div class="chart-lines" aria-hidden="true">
        {LINES.map((line) => (
          <span key={line}>{formatCompact(line * spacing)}</span>
        ))}
      </div>
      <div
        class="chart-bars"
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={index}
        aria-valuetext={series[index] && readOut(series[index])}
        onKeyDown={onKeyDown}
        onFocus={() => setPointedAt(index)}
        onBlur={() => setPointedAt(undefined)}
        onMouseLeave={() => setPointedAt(undefined)}
      >
        {series.map(({ at, counts }, place) => (
          <div key={at} class="chart-step" onPointerEnter={() => setPointedAt(place)}>
            {layers.map(({ name, class: className, of }) =>
              of(counts) > 0 ? (
                <span
                  key={name}
                  class={`bar ${className}`}
                  style={{ height: `${(25 * of(counts)) / spacing}%` }}
                />
              ) : null,
            )}
            {(last - place) % labelEvery === 0 && (
              <span class={`chart-label ${(last - place) % (2 * labelEvery) === 0 ? "" : "if-room"}`}>
                {short(at)}
              </span>
            )}
            {place === pointedAt && (
              <Tip title={long(at)} counts={counts} layers={layers} toLeft={place > last / 2} />
            )}
          </div>
        ))}
      </div>
      <p class="legend">
        {layers.map(({ name, class: className }) => (
          <span key={name} class={`swatch ${className}`}>
            {name}
          </span>
        ))}
        <span class="faint">{step === "day" ? "Days in UTC" : "Local time"}</span>
      </p>
    </div>
  );
}

interface TipProps {
  readonly title: string;
  readonly counts: Counts;
  readonly layers: readonly Layer[];
  readonly toLeft: boolean;
}

function Tip({ title, counts, layers, toLeft }: TipProps): VNode {
  return (
    <div class={`chart-tip ${toLeft ? "to-left" : ""}`}>
      <strong>{title}</strong>
      {layers.map(({ name, class: className, of }) => (
        <span key={name} class={`swatch ${className}`}>
          {name} <b>{formatCount(of(counts))}</b>
        </span>
      ))}
    </div>
  );
}
