import { type ComponentChildren, Fragment, type VNode } from "preact";
import type { LoggedRequest } from "../data/client.js";
import { formatCount, formatFull } from "../format.js";
import { Copyable } from "../parts/copyable.js";
import { Dialog } from "../parts/dialog.js";
import { Caller, EnvironmentBadge, OperationLabel, StatusBadge } from "../parts/labels.js";

const ADVICE: Readonly<Record<string, string>> = {
  UNAUTHENTICATED: "The request came without credentials that this operation accepts.",
  INVALID_API_KEY: "The key is not known. Check that it was copied whole.",
  API_KEY_REVOKED: "The key has been revoked. Give this caller a new one.",
  API_KEY_EXPIRED: "The key has expired. Give this caller a new one.",
  INSUFFICIENT_SCOPE: "The caller lacks a scope that this operation needs.",
  READ_ONLY_KEY: "A publishable key cannot call this operation. Use a secret key.",
  RATE_LIMITED: "A limit was used up. The Retry-After header says how long to wait.",
  VALIDATION_FAILED: "The request did not fit the API's contract. The response lists each problem.",
  INTERNAL_ERROR: "The fault was on the API's side. Quote the request id when you report it.",
};

export function RequestDialog({ request, onClose }: { request: LoggedRequest; onClose: () => void }): VNode {
  const { key, environment, code } = request;
  const facts: [string, ComponentChildren][] = [
    ["Error", code && <code>{code}</code>],
    ["Version", request.version],
    ["Time", formatFull(request.at)],
    ["Took", `${formatCount(request.durationMs)} ms`],
    ["Key", key && <Caller of={request} />],
    ["App", request.clientId],
    ["User", request.userId],
    ["Environment", environment && <EnvironmentBadge environment={environment} />],
    ["IP address", request.address],
  ];
  return (
    <Dialog title="Request" onClose={onClose}>
      <div class="dialog-body">
        <div class="title">
          <StatusBadge status={request.status} /> <OperationLabel operation={request.operation} />
        </div>
        <div>
          <p class="faint">Request id</p>
          <Copyable text={request.requestId} />
        </div>
        {code && ADVICE[code] && <p class="callout">{ADVICE[code]}</p>}
        <dl class="facts">
          {facts
            .filter(([, value]) => value)
            .map(([name, value]) => (
              <Fragment key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </Fragment>
            ))}
        </dl>
      </div>
    </Dialog>
  );
}
