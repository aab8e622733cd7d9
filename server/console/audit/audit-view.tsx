import type { ComponentChildren, VNode } from "preact";
import { type AuditEntry, client } from "../data/client.js";
import { usePages } from "../data/use-pages.js";
import { formatDate, formatLimit, formatMinute, plural } from "../format.js";
import { Badge, Caller, Time } from "../parts/labels.js";
import { PageHeader } from "../parts/page-header.js";
import { Empty, Loaded } from "../parts/states.js";
import { type Column, ShowMore, Table } from "../parts/table.js";
import type { ViewProps } from "../route.js";

const ACTIONS: Readonly<Record<string, ComponentChildren>> = {
  "key.created": <Badge tone="good">Key created</Badge>,
  "key.imported": <Badge tone="good">Key imported</Badge>,
  "key.rotated": <Badge tone="accent">Key rotated</Badge>,
  "key.revoked": <Badge tone="danger">Key revoked</Badge>,
  "limit.set": <Badge tone="caution">Limit set</Badge>,
  "limit.removed": <Badge>Limit reset</Badge>,
  "webhook.created": <Badge tone="good">Endpoint added</Badge>,
  "webhook.updated": <Badge tone="accent">Endpoint changed</Badge>,
  "webhook.paused": <Badge tone="caution">Endpoint paused</Badge>,
  "webhook.resumed": <Badge tone="good">Endpoint resumed</Badge>,
  "webhook.disabled": <Badge tone="danger">Endpoint disabled</Badge>,
  "webhook.rotated": <Badge tone="accent">Secret rotated</Badge>,
  "webhook.deleted": <Badge tone="danger">Endpoint deleted</Badge>,
  "webhook.tested": <Badge>Test event sent</Badge>,
  "webhook.resent": <Badge>Events resent</Badge>,
};

function describe({
  environment,
  scopes,
  expiresAt,
  graceEndsAt,
  bucket,
  limit,
  window,
  events,
  version,
  reason,
  eventId,
  since,
  count,
}: AuditEntry["details"]): string {
  return [
    environment && (environment === "live" ? "Live" : "Test"),
    scopes && (scopes.includes("*") ? "all scopes" : scopes.join(", ") || "no scopes"),
    expiresAt && `expires ${formatDate(expiresAt)}`,
    graceEndsAt && `The old secret ends ${formatMinute(graceEndsAt)}`,
    bucket && (limit === undefined ? bucket : `${bucket}: ${formatLimit(limit, window)}`),
    events === null ? "all events" : events?.join(", "),
    version && `moved to version ${version}`,
    reason && (reason === "gone" ? "It answered 410 Gone" : "It failed for days"),
    eventId,
    since && `${plural(count ?? 0, "event")} since ${formatMinute(since)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

const COLUMNS: readonly Column<AuditEntry>[] = [
  { title: "Change", cell: ({ action }) => ACTIONS[action] ?? action },
  {
    title: "Subject",
    kind: "lead",
    cell: (entry) => (
      <>
        <div class="title">
          {entry.key ? <Caller of={entry} /> : <bdi>{entry.details.url ?? "All traffic"}</bdi>}
        </div>
        <span class="faint">{describe(entry.details)}</span>
      </>
    ),
  },
  { title: "By", kind: "wide", cell: ({ by }) => <bdi>{by}</bdi> },
  { title: "Time", kind: "number", cell: ({ at }) => <Time at={at} format={formatWhen} /> },
];

function formatWhen(at: string): string {
  return new Date(at).getFullYear() === new Date().getFullYear() ? formatMinute(at) : formatDate(at);
}

export function AuditView({ session }: ViewProps): VNode {
  const subjects = session.webhooks ? "key, endpoint or limit" : "key or limit";
  const entries = usePages(client.audit, {});
  return (
    <>
      <PageHeader title="Audit trail" lead={`Who changed which ${subjects}, and when.`} />
      <Loaded load={entries}>
        {(rows) => (
          <div class="card">
            {rows.length === 0 ? (
              <Empty icon="audit" title="No changes yet">
                Every change to a {subjects} will be listed here.
              </Empty>
            ) : (
              <Table label="Audit trail" class="log trail" columns={COLUMNS} rows={rows} />
            )}
            <ShowMore more={entries.more} />
          </div>
        )}
      </Loaded>
    </>
  );
}
