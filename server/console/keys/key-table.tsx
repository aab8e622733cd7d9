import type { VNode } from "preact";
import type { Key } from "../data/client.js";
import { formatDate } from "../format.js";
import { Badge, Chips, EnvironmentBadge, Time } from "../parts/labels.js";
import { type Column, Table } from "../parts/table.js";
import { linkTo } from "../route.js";

const SOON_MS = 7 * 86_400_000;

function Name({ of: key }: { of: Key }): VNode {
  return (
    <>
      <div class="title">
        <bdi>{key.name}</bdi>
        <EnvironmentBadge environment={key.environment} />
        {key.replacedBy && <Badge>Rotated</Badge>}
      </div>
      <div class="faint">
        <code title={key.id}>{key.hint}</code>
        {key.kind !== "secret" && <small> {key.kind}</small>}
      </div>
      {key.kind === "signing" && <code class="faint">{key.id}</code>}
    </>
  );
}

function End({ of: { status, expiresAt, revokedAt } }: { of: Key }): VNode {
  const end = revokedAt ?? expiresAt;
  if (end === null) return <span class="faint">Never</span>;
  if (status !== "active") {
    return (
      <>
        {status === "revoked" ? "Revoked" : "Expired"} <Time at={end} format={formatDate} />
      </>
    );
  }
  if (Date.parse(end) - Date.now() > SOON_MS) return <Time at={end} format={formatDate} />;
  return (
    <span class="soon">
      <Time at={end} />
    </span>
  );
}

function LastUse({ of: { id, lastUsedAt } }: { of: Key }): VNode {
  if (!lastUsedAt) return <span class="faint">Never</span>;
  return (
    <a href={linkTo("requests", { keyId: id })}>
      <Time at={lastUsedAt} />
    </a>
  );
}

interface Props {
  readonly keys: readonly Key[];
  /** Absent for a user who may only look. */
  readonly onAct?: (action: "rotate" | "revoke", key: Key) => void;
}

export function KeyTable({ keys, onAct }: Props): VNode {
  const anyActive = keys.some(({ status }) => status === "active");
  const columns: Column<Key>[] = [
    { title: "Name", kind: "lead", cell: (key) => <Name of={key} /> },
    { title: "Scopes", kind: "wide", cell: ({ scopes }) => <Chips names={scopes} none="None" /> },
    { title: "Created", cell: ({ createdAt }) => <Time at={createdAt} format={formatDate} /> },
    { title: "Last used", cell: (key) => <LastUse of={key} /> },
    { title: anyActive ? "Expires" : "Ended", cell: (key) => <End of={key} /> },
  ];
  if (onAct && anyActive) {
    const actions = (key: Key): VNode => (
      <>
        {key.rotatable && (
          <button
            type="button"
            class="button small"
            aria-label={`Rotate ${key.name}`}
            onClick={() => onAct("rotate", key)}
          >
            Rotate
          </button>
        )}
        <button
          type="button"
          class="button small wary"
          aria-label={`Revoke ${key.name}`}
          onClick={() => onAct("revoke", key)}
        >
          Revoke
        </button>
      </>
    );
    columns.push({ title: "Actions", kind: "actions", cell: actions });
  }
  return <Table label="API keys" class="stacked" columns={columns} rows={keys} idOf={({ id }) => id} />;
}
