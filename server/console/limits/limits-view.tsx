import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { client, type Limits } from "../data/client.js";
import { useLoad } from "../data/use-load.js";
import { formatLimit } from "../format.js";
import { ENVIRONMENTS, Segments } from "../parts/fields.js";
import { Icon } from "../parts/icon.js";
import { Badge, Caller, Chips } from "../parts/labels.js";
import { focusHeading, PageHeader } from "../parts/page-header.js";
import { Empty, Loaded } from "../parts/states.js";
import { type Column, Table } from "../parts/table.js";
import { useToast } from "../parts/toast.js";
import type { ViewProps } from "../route.js";
import { ChangeDialog, type LimitRow, ResetDialog } from "./limit-dialogs.js";

type Task = { readonly kind: "change" | "reset"; readonly row: LimitRow };

const COUNTED = { tenant: "For all keys together", key: "For each key", ip: "For each IP address" };

/** Each bucket, followed by the keys that have a limit of their own in it. */
function rowsOf({ buckets, overrides }: Limits): LimitRow[] {
  return buckets.flatMap((bucket) => {
    const own = overrides.filter((each) => each.bucket === bucket.bucket);
    const keyRows = own
      .filter(({ key }) => key)
      .map(({ key, limit, window }) => ({
        ...bucket,
        key,
        limit,
        window: window ?? bucket.window,
        custom: true,
      }));
    return [{ ...bucket, key: null, custom: own.some(({ key }) => !key) }, ...keyRows];
  });
}

function columnsFor(operationCount: number, start?: (task: Task) => void): Column<LimitRow>[] {
  const columns: Column<LimitRow>[] = [
    { title: "Name", kind: "lead", cell: ({ bucket }) => <div class="title">{bucket}</div> },
    {
      title: "Requests",
      cell: ({ limit, window, custom }) => (
        <>
          {formatLimit(limit, window)} {custom && <Badge tone="accent">Custom</Badge>}
        </>
      ),
    },
    { title: "Counted", kind: "wide", cell: (row) => (row.key ? <Caller of={row} /> : COUNTED[row.per]) },
    {
      title: "Applies to",
      kind: "wide",
      cell: ({ operations }) =>
        operations.length === operationCount ? (
          "Every operation"
        ) : (
          <Chips names={operations} none="No operation" />
        ),
    },
  ];
  if (!start) return columns;
  const actions = (row: LimitRow): VNode => {
    const name = row.key ? `${row.bucket} for ${row.key.name}` : row.bucket;
    return (
      <>
        {row.custom && (
          <button
            type="button"
            class="button small"
            aria-label={`Reset ${name}`}
            onClick={() => start({ kind: "reset", row })}
          >
            Reset
          </button>
        )}
        <button
          type="button"
          class="button small"
          aria-label={`Change ${name}`}
          onClick={() => start({ kind: "change", row })}
        >
          Change
        </button>
      </>
    );
  };
  return [...columns, { title: "Actions", kind: "actions", cell: actions }];
}

export function LimitsView({ session, filters: { environment = "live" }, setFilters }: ViewProps): VNode {
  const limits = useLoad(client.limits, { environment });
  const [task, setTask] = useState<Task>();
  const [toast, showToast] = useToast();
  const mayChange = session.role === "operator";
  const columns = columnsFor(session.operations.length, mayChange ? setTask : undefined);
  const onClose = (): void => setTask(undefined);

  function onDone(): void {
    onClose();
    showToast(task?.kind === "reset" ? "The limit is reset" : "The limit is changed");
    limits.reload();
    if (task?.kind === "reset") requestAnimationFrame(focusHeading);
  }

  const Dialog = task?.kind === "reset" ? ResetDialog : ChangeDialog;
  return (
    <>
      <PageHeader
        title="Rate limits"
        lead="Past a limit, requests get the status 429 until its window ends."
      />
      <div class="toolbar">
        <Segments
          bare
          label="Environment"
          value={environment}
          options={ENVIRONMENTS}
          onChange={(value) => setFilters({ environment: value })}
        />
        {!mayChange && (
          <p class="aside">
            <Icon name="lock" />
            Ask the API's provider if you need more.
          </p>
        )}
      </div>
      <Loaded load={limits}>
        {(loaded) => (
          <div class="card">
            {loaded.buckets.length === 0 ? (
              <Empty icon="limits" title="No rate limits">
                This API does not limit how often you call it.
              </Empty>
            ) : (
              <Table
                label="Rate limits"
                class="stacked"
                columns={columns}
                rows={rowsOf(loaded)}
                idOf={({ bucket, key }) => `${bucket} ${key?.id}`}
              />
            )}
          </div>
        )}
      </Loaded>
      {task && <Dialog row={task.row} environment={environment} onDone={onDone} onClose={onClose} />}
      {toast}
    </>
  );
}
