import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type CreatedWebhookEndpoint, client, type Delivery, type WebhookEndpoint } from "../data/client.js";
import { useAction } from "../data/use-action.js";
import { useFollow } from "../data/use-follow.js";
import { useLoad } from "../data/use-load.js";
import { usePages } from "../data/use-pages.js";
import { plural } from "../format.js";
import { Select } from "../parts/fields.js";
import { Icon } from "../parts/icon.js";
import { PageHeader } from "../parts/page-header.js";
import { Loaded, Problem } from "../parts/states.js";
import { useToast } from "../parts/toast.js";
import { linkTo, type ViewProps } from "../route.js";
import { DeliveryDialog } from "./delivery-dialog.js";
import { DeliveryLog } from "./delivery-log.js";
import { EndpointCard } from "./endpoint-card.js";
import { DeleteDialog, EndpointSecretDialog, ResendDialog, RotateDialog } from "./endpoint-dialogs.js";
import { EndpointForm } from "./endpoint-form.js";

type Task =
  | { kind: "edit" | "rotate" | "delete" | "resend" }
  | { kind: "delivery"; id: string }
  | { kind: "secret"; endpoint: CreatedWebhookEndpoint };

const STATUSES = [
  ["", "Any status"],
  ["succeeded", "Delivered"],
  ["pending", "Waiting or retrying"],
  ["failed", "Failed"],
] as const;

const PAGE_SIZE = 50;

export function EndpointView({ id, session, filters, setFilters }: ViewProps & { id: string }): VNode {
  const endpoint = useLoad(client.endpoint, id);
  const query = { status: filters.status, limit: PAGE_SIZE };
  const deliveries = usePages<typeof query, Delivery>((page) => client.deliveries(id, page), query);
  const [task, setTask] = useState<Task>();
  const [toast, showToast] = useToast();
  const action = useAction();
  const mayChange = session.role !== "viewer";
  const subject = endpoint.value;
  const close = (): void => setTask(undefined);

  function reload(next?: Task): void {
    setTask(next);
    endpoint.reload();
    deliveries.reload();
  }

  function done(message: string): void {
    showToast(message);
    reload();
  }

  // A reload goes back to the first page, so it waits while the user reads further ones.
  const rows = deliveries.value ?? [];
  const follows = subject?.status === "active" && !task && rows.length <= PAGE_SIZE;
  const awaited = follows && rows.some(({ status }) => status === "pending");
  useFollow(awaited ? rows[0]?.id : undefined, () => deliveries.busy || reload());

  const test = (): void =>
    action.run(() => client.testEndpoint(id).then((sent) => reload({ kind: "delivery", id: sent.id })));
  const toggle = ({ status }: WebhookEndpoint): void =>
    action.run(async () => {
      await client.changeEndpoint(id, { status: status === "active" ? "paused" : "active" });
      done(status === "active" ? "Paused the endpoint" : "Resumed the endpoint");
    });
  const button = (text: string, onClick: () => void, look = ""): VNode => (
    <button
      key={look || text}
      type="button"
      class={`button ${look}`}
      aria-disabled={action.busy}
      onClick={onClick}
    >
      {text}
    </button>
  );

  return (
    <>
      <a class="back" href={linkTo("webhooks")}>
        <Icon name="back" />
        All endpoints
      </a>
      <PageHeader title="Endpoint" lead="What was sent to it, and what it answered." />
      <Loaded load={endpoint}>
        {(value) => (
          <EndpointCard of={value} session={session}>
            {mayChange && (
              <div class="toolbar">
                {value.status === "active" && button("Send test event", test, "primary")}
                {button(value.status === "active" ? "Pause" : "Resume", () => toggle(value), "toggle")}
                {button("Edit", () => setTask({ kind: "edit" }))}
                {button("Rotate secret", () => setTask({ kind: "rotate" }))}
                {button("Delete", () => setTask({ kind: "delete" }), "wary")}
              </div>
            )}
            <Problem error={action.error} />
          </EndpointCard>
        )}
      </Loaded>
      {subject && (
        <>
          <div class="toolbar deliveries">
            <h2>Deliveries</h2>
            <Select
              bare
              label="Status"
              value={filters.status ?? ""}
              options={session.versions.length > 1 ? [...STATUSES, ["skipped", "Skipped"]] : STATUSES}
              onChange={(status) => setFilters({ status })}
            />
            {mayChange && button("Resend since…", () => setTask({ kind: "resend" }))}
            <button
              type="button"
              class="button square"
              aria-label="Refresh"
              title="Refresh"
              onClick={() => reload()}
            >
              <Icon name="refresh" />
            </button>
          </div>
          <DeliveryLog
            deliveries={deliveries}
            isFiltered={Boolean(filters.status)}
            onOpen={(opened) => setTask({ kind: "delivery", id: opened })}
          />
          {task?.kind === "delivery" && (
            <DeliveryDialog
              endpoint={subject}
              id={task.id}
              mayChange={mayChange}
              onClose={() => (rows.length > PAGE_SIZE ? close() : reload())}
            />
          )}
          {task?.kind === "edit" && (
            <EndpointForm
              session={session}
              subject={subject}
              onSubmit={({ url, events, version }) =>
                client.changeEndpoint(id, { url, events, version }).then(() => done("Saved the endpoint"))
              }
              onClose={close}
            />
          )}
          {task?.kind === "rotate" && (
            <RotateDialog
              subject={subject}
              onDone={(rotated) => reload({ kind: "secret", endpoint: rotated })}
              onClose={close}
            />
          )}
          {task?.kind === "resend" && (
            <ResendDialog
              subject={subject}
              onDone={({ count }) => done(`Queued ${plural(count, "event")}`)}
              onClose={close}
            />
          )}
          {task?.kind === "delete" && (
            <DeleteDialog
              subject={subject}
              onDone={() => setFilters({ endpoint: "", status: "" })}
              onClose={close}
            />
          )}
        </>
      )}
      {task?.kind === "secret" && <EndpointSecretDialog subject={task.endpoint} onClose={close} />}
      {toast}
    </>
  );
}
