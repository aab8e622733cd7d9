import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { client, type KeyMention, type Limits } from "../data/client.js";
import { formatLimit } from "../format.js";
import { FormDialog } from "../parts/dialog.js";
import { Input, Select } from "../parts/fields.js";
import { useKeyOptions } from "../parts/filters.js";
import { Caller } from "../parts/labels.js";

/** A bucket as it applies to the tenant, or to one key. `custom` says that an override is stored. */
export type LimitRow = Limits["buckets"][number] & { readonly key: KeyMention; readonly custom: boolean };

interface Props {
  readonly row: LimitRow;
  readonly environment: string;
  readonly onDone: () => void;
  readonly onClose: () => void;
}

const WINDOWS = [
  ["1s", "Second"],
  ["1m", "Minute"],
  ["1h", "Hour"],
  ["1d", "Day"],
] as const;

export function ChangeDialog({ row, environment, onDone, onClose }: Props): VNode {
  const [limit, setLimit] = useState(String(row.limit));
  const [window, setWindow] = useState(row.window);
  const [keyId, setKeyId] = useState(row.key?.id ?? "");
  const keys = useKeyOptions(environment);
  const save = (): Promise<void> =>
    client.setLimit(row.bucket, { environment, keyId }, { limit: Number(limit), window }).then(onDone);
  return (
    <FormDialog title={`Change the ${row.bucket} limit`} verb="Save limit" onSubmit={save} onClose={onClose}>
      <div class="field-row">
        <Input label="Requests" attributes={{ type: "number", min: 1 }} value={limit} onChange={setLimit} />
        <Select label="Per" value={window} options={WINDOWS} onChange={setWindow} />
      </div>
      <Select
        label="For"
        hint="A key with a limit of its own is counted apart from the others."
        value={keyId}
        options={[["", `All ${environment} traffic`], ...keys]}
        onChange={setKeyId}
      />
    </FormDialog>
  );
}

export function ResetDialog({ row, environment, onDone, onClose }: Props): VNode {
  const reset = (): Promise<void> =>
    client.removeLimit(row.bucket, { environment, keyId: row.key?.id }).then(onDone);
  return (
    <FormDialog
      title={`Reset the ${row.bucket} limit?`}
      verb="Reset limit"
      onSubmit={reset}
      onClose={onClose}
    >
      <p>
        The custom limit of {formatLimit(row.limit, row.window)} for{" "}
        {row.key ? <Caller of={row} /> : `all ${environment} traffic`} is removed, and the usual one applies
        again.
      </p>
    </FormDialog>
  );
}
