import type { VNode } from "preact";
import { client, type DeliveryDetails, type WebhookEndpoint } from "../data/client.js";
import { useAction } from "../data/use-action.js";
import { useFollow } from "../data/use-follow.js";
import { useLoad } from "../data/use-load.js";
import { formatCount, formatFull, formatSecond } from "../format.js";
import { Dialog } from "../parts/dialog.js";
import { Time } from "../parts/labels.js";
import { Loaded, Problem } from "../parts/states.js";
import { AttemptBadge, DeliveryBadge } from "./statuses.js";

function Details({ of: delivery, endpoint }: { of: DeliveryDetails; endpoint: WebhookEndpoint }): VNode {
  const { type, eventId, createdAt, nextAttemptAt, attempts, body } = delivery;
  return (
    <>
      <div class="title" role="status">
        <DeliveryBadge of={delivery} /> <code>{type}</code>
      </div>
      <dl class="facts">
        <dt>webhook-id</dt>
        <dd>
          <code>{eventId}</code>
        </dd>
        <dt>Created</dt>
        <dd>{formatFull(createdAt)}</dd>
        {nextAttemptAt && (
          <>
            <dt>Next attempt</dt>
            <dd>
              {endpoint.status === "active" ? formatFull(nextAttemptAt) : "When the endpoint is resumed"}
            </dd>
          </>
        )}
      </dl>
      {attempts.length > 0 && (
        <ol class="attempts" aria-label="Attempts">
          {attempts.map((attempt) => (
            <li key={attempt.at}>
              <div>
                <AttemptBadge of={attempt} />
                <Time at={attempt.at} format={formatSecond} />
                <span class="faint">{formatCount(attempt.durationMs)} ms</span>
              </div>
              {attempt.error && <p>{attempt.error}</p>}
              {attempt.response && <pre>{attempt.response}</pre>}
            </li>
          ))}
        </ol>
      )}
      {delivery.status === "skipped" && (
        <p class="callout">The endpoint's version had no such event, so nothing was sent.</p>
      )}
      {body !== null && delivery.status !== "skipped" && (
        <details class="payload">
          <summary>What is sent</summary>
          <pre>{body}</pre>
        </details>
      )}
    </>
  );
}

interface Props {
  readonly endpoint: WebhookEndpoint;
  readonly id: string;
  readonly mayChange: boolean;
  readonly onClose: () => void;
}

export function DeliveryDialog({ endpoint, id, mayChange, onClose }: Props): VNode {
  const delivery = useLoad((each) => client.delivery(endpoint.id, each), id);
  const { busy, error, run } = useAction();
  const awaited = endpoint.status === "active" ? delivery.value?.nextAttemptAt : undefined;
  useFollow(awaited ?? undefined, () => delivery.busy || delivery.reload());
  const resend = (): void => run(() => client.resend(endpoint.id, id).then(delivery.reload));
  return (
    <Dialog title="Delivery" onClose={onClose}>
      <div class="dialog-body">
        <Loaded load={delivery}>{(value) => <Details of={value} endpoint={endpoint} />}</Loaded>
      </div>
      <div class="dialog-footer">
        <Problem error={error} />
        <button type="button" class="button" onClick={onClose}>
          Done
        </button>
        {mayChange && (
          <button type="button" class="button primary" aria-disabled={busy} onClick={resend}>
            Resend
          </button>
        )}
      </div>
    </Dialog>
  );
}
