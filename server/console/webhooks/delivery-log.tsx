import type { VNode } from "preact";
import type { Delivery } from "../data/client.js";
import type { Pages } from "../data/use-pages.js";
import { formatCount, formatSecond } from "../format.js";
import { Time } from "../parts/labels.js";
import { Empty, Loaded } from "../parts/states.js";
import { type Column, ShowMore, Table } from "../parts/table.js";
import { AttemptBadge, DeliveryBadge } from "./statuses.js";

function columnsFor(open: (id: string) => void): Column<Delivery>[] {
  return [
    {
      title: "Event",
      kind: "lead",
      cell: (delivery) => (
        <button type="button" class="row-link" onClick={() => open(delivery.id)}>
          <DeliveryBadge of={delivery} /> <code>{delivery.type}</code>
        </button>
      ),
    },
    {
      title: "Last attempt",
      kind: "wide",
      cell: ({ lastAttempt, status }) =>
        lastAttempt ? (
          <>
            <AttemptBadge of={lastAttempt} /> <Time at={lastAttempt.at} />
          </>
        ) : (
          <span class="faint">{status === "skipped" ? "Not in its version" : "Not tried yet"}</span>
        ),
    },
    {
      title: "Took",
      kind: "number",
      cell: ({ lastAttempt }) => lastAttempt && `${formatCount(lastAttempt.durationMs)} ms`,
    },
    {
      title: "Created",
      kind: "number",
      cell: ({ createdAt }) => <Time at={createdAt} format={formatSecond} />,
    },
  ];
}

interface Props {
  readonly deliveries: Pages<Delivery>;
  readonly isFiltered: boolean;
  readonly onOpen: (id: string) => void;
}

export function DeliveryLog({ deliveries, isFiltered, onOpen }: Props): VNode {
  const none = isFiltered ? (
    <Empty icon="search" title="No deliveries match">
      Choose another status to see more.
    </Empty>
  ) : (
    <Empty icon="send" title="No deliveries yet">
      Each event for this endpoint is listed here, with every attempt to deliver it.
    </Empty>
  );
  return (
    <Loaded load={deliveries}>
      {(rows) => (
        <div class="card">
          {rows.length === 0 ? (
            none
          ) : (
            <Table
              label="Deliveries"
              class="log"
              columns={columnsFor(onOpen)}
              rows={rows}
              idOf={({ id }) => id}
            />
          )}
          <ShowMore more={deliveries.more} />
        </div>
      )}
    </Loaded>
  );
}
