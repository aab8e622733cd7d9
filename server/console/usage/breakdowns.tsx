import type { ComponentChildren, VNode } from "preact";
import type { Counts, Session, Usage } from "../data/client.js";
import { formatCount, formatRelative, formatUtcDate } from "../format.js";
import { Caller, OperationLabel, Time } from "../parts/labels.js";
import { type Column, Table } from "../parts/table.js";
import { type Filters, linkTo } from "../route.js";

const HOUR_MS = 3_600_000;

interface BreakdownProps<Row> {
  readonly title: string;
  /** The busiest first. */
  readonly rows: readonly Row[];
  readonly name: (row: Row) => ComponentChildren;
}

function Breakdown<Row extends { counts: Counts }>({ title, rows, name }: BreakdownProps<Row>): VNode {
  const most = rows[0]?.counts.requests ?? 1;
  const count = (value: number): VNode => (
    <span class={value === 0 ? "faint" : undefined}>{formatCount(value)}</span>
  );
  const columns: Column<Row>[] = [
    {
      title,
      kind: "lead",
      cell: (row) => (
        <>
          {name(row)}
          <span class="share" style={{ width: `${(100 * row.counts.requests) / most}%` }} />
        </>
      ),
    },
    { title: "Requests", kind: "number", cell: ({ counts }) => count(counts.requests) },
    { title: "Errors", kind: "number", cell: ({ counts }) => count(counts.errors) },
    { title: "429s", kind: "number", cell: ({ counts }) => count(counts.rateLimited) },
  ];
  return (
    <div class="card">
      <Table label={title} class="breakdown" columns={columns} rows={rows} />
    </div>
  );
}

/** Each name links to the same view for that key or operation alone. */
export function Breakdowns({ usage, filters }: { usage: Usage; filters: Filters }): VNode {
  return (
    <div class="columns">
      <Breakdown
        title="By key"
        rows={usage.callers}
        name={(row) =>
          row.key ? (
            <a href={linkTo("usage", { ...filters, keyId: row.key.id })}>
              <Caller of={row} />
            </a>
          ) : (
            <Caller of={row} />
          )
        }
      />
      <Breakdown
        title="By operation"
        rows={usage.operations}
        name={({ operation }) => (
          <a href={linkTo("usage", { ...filters, operation })}>
            <OperationLabel operation={operation} />
          </a>
        )}
      />
    </div>
  );
}

// Counts are kept by the hour, so that is all that is known of the time.
const formatHour = (start: string): string =>
  Date.now() - Date.parse(start) < HOUR_MS ? "this hour" : formatRelative(start);

const LAST_CALLS: readonly Column<Omit<Usage["deprecated"][number], "operation">>[] = [
  { title: "Caller", kind: "wide", cell: (row) => <Caller of={row} /> },
  {
    title: "Sunset",
    cell: ({ sunset }) =>
      sunset ? <Time at={sunset} format={formatUtcDate} /> : <span class="faint">No date yet</span>,
  },
  { title: "Last called", cell: ({ lastHour }) => <Time at={lastHour} format={formatHour} /> },
  { title: "Requests", kind: "number", cell: ({ requests }) => formatCount(requests) },
];

const DEPRECATED: readonly Column<Usage["deprecated"][number]>[] = [
  { title: "Operation", kind: "lead", cell: ({ operation }) => <OperationLabel operation={operation} /> },
  ...LAST_CALLS,
];

export function OutdatedCalls({ usage, session: { versions } }: { usage: Usage; session: Session }): VNode {
  const rows = usage.outdated.map((row) => ({
    ...row,
    sunset: versions.find(({ version }) => version === row.version)?.sunset ?? null,
  }));
  const columns: Column<(typeof rows)[number]>[] = [
    { title: "Version", kind: "lead", cell: ({ version }) => <code>{version}</code> },
    ...LAST_CALLS,
  ];
  return (
    <section class="card">
      <header class="card-header">
        <h2>Older versions still in use</h2>
        <p>
          Move these callers to {versions.at(-1)?.version}. After its sunset date, a version may be removed.
        </p>
      </header>
      <Table label="Older versions" class="stacked" columns={columns} rows={rows} />
    </section>
  );
}

export function DeprecatedCalls({ usage }: { usage: Usage }): VNode {
  return (
    <section class="card">
      <header class="card-header">
        <h2>Deprecated operations still in use</h2>
        <p>Move these callers before the sunset date, after which the operation may be removed.</p>
      </header>
      <Table label="Deprecated operations" class="stacked" columns={DEPRECATED} rows={usage.deprecated} />
    </section>
  );
}
