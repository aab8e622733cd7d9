import { type ComponentChildren, h, type VNode } from "preact";
import type { Environment, KeyMention } from "../data/client.js";
import { formatFull, formatRelative } from "../format.js";

type Tone = "good" | "caution" | "danger" | "accent";

export function Badge({ tone, children }: { tone?: Tone; children: ComponentChildren }): VNode {
  return <span class={`badge ${tone ?? ""}`}>{children}</span>;
}

export function EnvironmentBadge({ environment }: { environment: Environment }): VNode {
  return environment === "live" ? <Badge tone="good">Live</Badge> : <Badge tone="caution">Test</Badge>;
}

export function StatusBadge({ status }: { status: number }): VNode {
  return <Badge tone={status < 400 ? "good" : status === 429 ? "caution" : "danger"}>{status}</Badge>;
}

export function OperationLabel({ operation }: { operation: string }): VNode {
  const [method, ...path] = operation.split(" ");
  // Where the path must wrap, it does so before a slash.
  const segments = path
    .join(" ")
    .split(/(?=\/)/)
    .flatMap((segment) => [segment, h("wbr", null)]);
  return (
    <code class="operation">
      <b>{method}</b> {segments}
    </code>
  );
}

interface CallerProps {
  readonly of: {
    readonly key: KeyMention;
    readonly clientId?: string | null;
    readonly userId?: string | null;
  };
}

/** A rotation leaves two keys of one name, so the end of the secret goes with it. */
export function Caller({ of: { key, clientId, userId } }: CallerProps): VNode {
  const name = key ? (key.name ?? key.id) : (clientId ?? userId);
  if (!name) return <span class="faint">Unidentified</span>;
  return (
    <span class="caller">
      <bdi>{name}</bdi> {key?.hint && <code class="faint">…{key.hint.slice(-4)}</code>}
    </span>
  );
}

export function Time({
  at,
  format = formatRelative,
}: {
  at: string;
  format?: (time: string) => string;
}): VNode {
  return (
    <time dateTime={at} title={formatFull(at)}>
      {format(at)}
    </time>
  );
}

const CHIPS_SHOWN = 3;

/** A list of names. A long one opens on request. */
export function Chips({ names, none }: { names: readonly string[]; none: string }): VNode {
  if (names.length === 0) return <span class="faint">{none}</span>;
  const chips = names.map((name) => (
    <code key={name} class="chip">
      {name === "*" ? "all scopes" : name}
    </code>
  ));
  if (chips.length <= CHIPS_SHOWN + 1) return <div class="chips">{chips}</div>;
  return (
    <div class="chips">
      {chips.slice(0, CHIPS_SHOWN)}
      <details>
        <summary>{chips.length - CHIPS_SHOWN} more</summary>
        <div class="chips">{chips.slice(CHIPS_SHOWN)}</div>
      </details>
    </div>
  );
}
