import type { VNode } from "preact";
import type { Attempt, Delivery, Session, WebhookEndpoint } from "../data/client.js";
import { Badge } from "../parts/labels.js";

export function EndpointStatus({ of: { status, failingSince } }: { of: WebhookEndpoint }): VNode {
  if (status === "disabled") return <Badge tone="danger">Disabled</Badge>;
  if (status === "paused") return <Badge>Paused</Badge>;
  return failingSince ? <Badge tone="caution">Failing</Badge> : <Badge tone="accent">Active</Badge>;
}

/** Nothing unless there are several. */
export function EndpointVersion({
  of: { version },
  session: { versions },
}: {
  of: WebhookEndpoint;
  session: Session;
}): VNode | null {
  if (versions.length < 2) return null;
  return <Badge tone={version === versions.at(-1)?.version ? undefined : "caution"}>Version {version}</Badge>;
}

const isSuccess = ({ status }: Attempt): boolean => status !== null && status >= 200 && status < 300;

export function DeliveryBadge({ of: { status, lastAttempt } }: { of: Delivery }): VNode {
  if (status === "succeeded") return <Badge tone="good">Delivered</Badge>;
  if (status === "failed") return <Badge tone="danger">Failed</Badge>;
  if (status === "skipped") return <Badge>Skipped</Badge>;
  return lastAttempt && !isSuccess(lastAttempt) ? (
    <Badge tone="caution">Retrying</Badge>
  ) : (
    <Badge>Waiting</Badge>
  );
}

/** A redirect is a failure too, since none is followed. */
export function AttemptBadge({ of: attempt }: { of: Attempt }): VNode {
  return <Badge tone={isSuccess(attempt) ? "good" : "danger"}>{attempt.status ?? "No answer"}</Badge>;
}
