import type { ComponentChildren, VNode } from "preact";
import type { Session, WebhookEndpoint } from "../data/client.js";
import { formatMinute } from "../format.js";
import { Icon } from "../parts/icon.js";
import { Chips, EnvironmentBadge } from "../parts/labels.js";
import { EndpointStatus, EndpointVersion } from "./statuses.js";

function troubleOf({ status, disabledReason, failingSince }: WebhookEndpoint): string | undefined {
  const waiting = "Events wait until it is resumed.";
  if (status === "paused") return waiting;
  if (status === "disabled")
    return `It was disabled because it ${disabledReason === "gone" ? "answered 410 Gone" : "failed for days"}. ${waiting}`;
  return failingSince ? `Every attempt has failed since ${formatMinute(failingSince)}.` : undefined;
}

export function EndpointCard({
  of: endpoint,
  session,
  children,
}: {
  of: WebhookEndpoint;
  session: Session;
  children: ComponentChildren;
}): VNode {
  const { url, environment, events, status, previousSecretExpiresAt } = endpoint;
  const trouble = troubleOf(endpoint);
  return (
    <div class="card endpoint">
      <div class="title">
        <bdi>{url}</bdi>
        <EnvironmentBadge environment={environment} />
        <EndpointVersion of={endpoint} session={session} />
        <EndpointStatus of={endpoint} />
      </div>
      <Chips names={events ?? []} none="All events" />
      {previousSecretExpiresAt && (
        <p class="faint">The old secret signs too until {formatMinute(previousSecretExpiresAt)}.</p>
      )}
      {trouble && (
        <p class={`callout ${status === "disabled" ? "danger" : "caution"}`}>
          <Icon name="warning" />
          {trouble}
        </p>
      )}
      {children}
    </div>
  );
}
