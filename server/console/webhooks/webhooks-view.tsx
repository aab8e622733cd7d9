import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type CreatedWebhookEndpoint, client, type Session, type WebhookEndpoint } from "../data/client.js";
import { usePages } from "../data/use-pages.js";
import { formatDate } from "../format.js";
import { Icon } from "../parts/icon.js";
import { Chips, EnvironmentBadge, Time } from "../parts/labels.js";
import { focusHeading, PageHeader } from "../parts/page-header.js";
import { Empty, Loaded } from "../parts/states.js";
import { type Column, ShowMore, Table } from "../parts/table.js";
import { linkTo, type ViewProps } from "../route.js";
import { EndpointSecretDialog } from "./endpoint-dialogs.js";
import { EndpointForm } from "./endpoint-form.js";
import { EndpointView } from "./endpoint-view.js";
import { EndpointStatus, EndpointVersion } from "./statuses.js";

const columnsFor = (session: Session): Column<WebhookEndpoint>[] => [
  {
    title: "Endpoint",
    kind: "lead",
    cell: (endpoint) => (
      <div class="title">
        <a href={linkTo("webhooks", { endpoint: endpoint.id })}>
          <bdi>{endpoint.url}</bdi>
        </a>
        <EnvironmentBadge environment={endpoint.environment} />
        <EndpointVersion of={endpoint} session={session} />
      </div>
    ),
  },
  { title: "Events", kind: "wide", cell: ({ events }) => <Chips names={events ?? []} none="All events" /> },
  { title: "Status", cell: (endpoint) => <EndpointStatus of={endpoint} /> },
  { title: "Added", cell: ({ createdAt }) => <Time at={createdAt} format={formatDate} /> },
];

export function WebhooksView(props: ViewProps): VNode {
  const { endpoint } = props.filters;
  const shown = useRef(endpoint);
  useLayoutEffect(() => {
    if (shown.current === endpoint) return;
    shown.current = endpoint;
    scrollTo(0, 0);
    focusHeading();
  }, [endpoint]);
  return endpoint ? <EndpointView key={endpoint} id={endpoint} {...props} /> : <EndpointList {...props} />;
}

function EndpointList({ session }: ViewProps): VNode {
  const endpoints = usePages(client.endpoints, {});
  const [task, setTask] = useState<"add" | CreatedWebhookEndpoint>();
  const mayChange = session.role !== "viewer";
  const close = (): void => setTask(undefined);

  function reveal(endpoint: CreatedWebhookEndpoint): void {
    setTask(endpoint);
    endpoints.reload();
  }

  return (
    <>
      <PageHeader
        title="Webhooks"
        lead="The API posts a signed event to your endpoints when something happens."
      >
        {mayChange ? (
          <button type="button" class="button primary" onClick={() => setTask("add")}>
            <Icon name="plus" />
            Add endpoint
          </button>
        ) : (
          <p class="aside">
            <Icon name="lock" />
            Only admins can change endpoints.
          </p>
        )}
      </PageHeader>
      <Loaded load={endpoints}>
        {(rows) => (
          <div class="card">
            {rows.length === 0 ? (
              <Empty icon="send" title="No endpoints">
                {mayChange ? "Add a URL of yours to start receiving events." : "An admin can add one."}
              </Empty>
            ) : (
              <Table
                label="Endpoints"
                class="stacked"
                columns={columnsFor(session)}
                rows={rows}
                idOf={({ id }) => id}
              />
            )}
            <ShowMore more={endpoints.more} />
          </div>
        )}
      </Loaded>
      {task === "add" && (
        <EndpointForm
          session={session}
          onSubmit={(endpoint) => client.addEndpoint(endpoint).then(reveal)}
          onClose={close}
        />
      )}
      {typeof task === "object" && <EndpointSecretDialog subject={task} onClose={close} />}
    </>
  );
}
