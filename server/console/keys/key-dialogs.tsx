import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type CreatedKey, client, type Key } from "../data/client.js";
import { formatRelative } from "../format.js";
import { Copyable } from "../parts/copyable.js";
import { Dialog, FormDialog } from "../parts/dialog.js";
import { Select } from "../parts/fields.js";
import { Icon } from "../parts/icon.js";
import { EnvironmentBadge } from "../parts/labels.js";

const GRACE_SECONDS = [
  ["0", "Now"],
  ["3600", "In an hour"],
  ["86400", "In 24 hours"],
  ["604800", "In 7 days"],
] as const;

interface Props<Result> {
  readonly subject: Key;
  readonly onDone: (key: Result) => void;
  readonly onClose: () => void;
}

function Subject({ of: { name, environment, hint, lastUsedAt } }: { of: Key }): VNode {
  return (
    <div class="subject">
      <div class="title">
        <bdi>{name}</bdi>
        <EnvironmentBadge environment={environment} />
      </div>
      <span class="faint">
        <code>{hint}</code> · {lastUsedAt ? `last used ${formatRelative(lastUsedAt)}` : "never used"}
      </span>
    </div>
  );
}

export function RotateDialog({ subject, onDone, onClose }: Props<CreatedKey>): VNode {
  const [grace, setGrace] = useState("86400");
  const rotate = (): Promise<void> =>
    client.rotateKey(subject.id, { graceSeconds: Number(grace) }).then(onDone);
  return (
    <FormDialog title="Rotate this key?" verb="Rotate key" onSubmit={rotate} onClose={onClose}>
      <Subject of={subject} />
      <p>You get a new secret with the same name, scopes and expiry.</p>
      <Select
        label="The old secret stops working"
        hint="Leave time to deploy the new one, unless the old one has leaked."
        value={grace}
        options={GRACE_SECONDS}
        onChange={setGrace}
      />
    </FormDialog>
  );
}

export function RevokeDialog({ subject, onDone, onClose }: Props<Key>): VNode {
  const revoke = (): Promise<void> => client.revokeKey(subject.id).then(onDone);
  return (
    <FormDialog dangerous title="Revoke this key?" verb="Revoke key" onSubmit={revoke} onClose={onClose}>
      <Subject of={subject} />
      <p>Anything that uses it is refused within seconds. This cannot be undone.</p>
    </FormDialog>
  );
}

export function SecretDialog({ subject, onClose }: { subject: CreatedKey; onClose: () => void }): VNode {
  return (
    <Dialog title="Save your key" onClose={onClose}>
      <div class="dialog-body">
        <div class="title">
          <bdi>{subject.name}</bdi>
          <EnvironmentBadge environment={subject.environment} />
        </div>
        <Copyable text={subject.secret} />
        {subject.kind === "signing" && (
          <p>
            Signatures name it by its id, <code>{subject.id}</code>.
          </p>
        )}
        <p class="callout caution">
          <Icon name="warning" />
          This is the only time that it is shown. If you lose it, rotate the key.
        </p>
      </div>
      <div class="dialog-footer">
        <button type="button" class="button primary" onClick={onClose}>
          Done
        </button>
      </div>
    </Dialog>
  );
}
