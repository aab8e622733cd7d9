import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { client, type LoggedRequest } from "../data/client.js";
import { usePages } from "../data/use-pages.js";
import { formatCount, formatSecond, plural } from "../format.js";
import { ENVIRONMENTS, Select } from "../parts/fields.js";
import { KeyAndOperationFilters, VersionFilter } from "../parts/filters.js";
import { Icon } from "../parts/icon.js";
import { Badge, Caller, OperationLabel, StatusBadge, Time } from "../parts/labels.js";
import { PageHeader } from "../parts/page-header.js";
import { Empty, Loaded, NotRecorded } from "../parts/states.js";
import { type Column, ShowMore, Table } from "../parts/table.js";
import type { ViewProps } from "../route.js";
import { RequestDialog } from "./request-dialog.js";

const OUTCOMES = [
  ["", "Any outcome"],
  ["succeeded", "Succeeded"],
  ["failed", "Failed"],
  ["refused", "Refused (401, 403)"],
  ["rate-limited", "Rate limited (429)"],
  ["server-error", "Server error (5xx)"],
] as const;

const NO_FILTERS = { requestId: "", outcome: "", environment: "", keyId: "", operation: "", version: "" };

function columnsFor(open: (request: LoggedRequest) => void, hasVersions: boolean): Column<LoggedRequest>[] {
  return [
    {
      title: "Request",
      kind: "lead",
      cell: (request) => (
        <button type="button" class="row-link" onClick={() => open(request)}>
          <StatusBadge status={request.status} /> <OperationLabel operation={request.operation} />
        </button>
      ),
    },
    ...(hasVersions ? [{ title: "Version", cell: ({ version }: LoggedRequest) => version }] : []),
    { title: "Error", cell: ({ code }) => code && <code class="faint">{code}</code> },
    {
      title: "Caller",
      kind: "wide",
      cell: (request) => (
        <>
          <Caller of={request} /> {request.environment === "test" && <Badge tone="caution">Test</Badge>}
        </>
      ),
    },
    {
      title: "Took",
      kind: "number",
      cell: ({ durationMs }) => (durationMs < 1 ? "<1 ms" : `${formatCount(Math.round(durationMs))} ms`),
    },
    { title: "Time", kind: "number", cell: ({ at }) => <Time at={at} format={formatSecond} /> },
  ];
}

export function RequestsView(props: ViewProps): VNode {
  const { retention } = props.session;
  const kept = retention
    ? ` They are kept for ${plural(retention.requestDays, "day")}, without bodies or secrets.`
    : "";
  return (
    <>
      <PageHeader title="Requests" lead={`Recent calls to the API, refused ones included.${kept}`} />
      {retention ? <RequestLog {...props} /> : <NotRecorded />}
    </>
  );
}

function RequestLog(props: ViewProps): VNode {
  const { filters, setFilters } = props;
  const { requestId, outcome, environment, keyId, operation, version } = filters;
  // An id names its request whatever the other filters say.
  const query = requestId ? { requestId } : { outcome, environment, keyId, operation, version };
  const requests = usePages(client.requests, query);
  const [opened, setOpened] = useState<LoggedRequest>();

  // The log is written once a second, so an id that was pasted straight from a response may not be in it yet.
  const awaited = requests.value?.length === 0 ? requestId : undefined;
  useEffect(() => {
    const timers = awaited ? [1000, 3000].map((ms) => setTimeout(requests.reload, ms)) : [];
    return () => timers.forEach(clearTimeout);
  }, [awaited]);

  const clear = (
    <button type="button" class="button" onClick={() => setFilters(NO_FILTERS)}>
      Show all requests
    </button>
  );
  const none = Object.values(query).some(Boolean) ? (
    <Empty icon="search" title={requestId ? "No request has this id" : "No requests match"} action={clear}>
      A new request takes a moment to arrive here, and under heavy traffic only some are logged.
    </Empty>
  ) : (
    <Empty icon="requests" title="No requests yet">
      Call the API with one of your keys, and the request shows here a moment later.
    </Empty>
  );

  return (
    <>
      <div class="toolbar">
        <IdSearch
          current={requestId ?? ""}
          onSearch={(id) =>
            id === requestId ? requests.reload() : setFilters({ ...NO_FILTERS, requestId: id })
          }
        />
        {!requestId && (
          <>
            <Select
              bare
              label="Outcome"
              value={outcome ?? ""}
              options={OUTCOMES}
              onChange={(value) => setFilters({ outcome: value })}
            />
            <Select
              bare
              label="Environment"
              value={environment ?? ""}
              options={[["", "Live and test"], ...ENVIRONMENTS]}
              onChange={(value) => setFilters({ environment: value, keyId: "" })}
            />
            <KeyAndOperationFilters {...props} />
            <VersionFilter {...props} />
          </>
        )}
        <button
          type="button"
          class="button square"
          aria-label="Refresh"
          title="Refresh"
          onClick={requests.reload}
        >
          <Icon name="refresh" />
        </button>
      </div>
      <Loaded load={requests}>
        {(rows) => (
          <div class="card">
            {rows.length === 0 ? (
              none
            ) : (
              <Table
                label="Requests"
                class="log"
                columns={columnsFor(setOpened, props.session.versions.length > 1)}
                rows={rows}
              />
            )}
            <ShowMore more={requests.more} />
          </div>
        )}
      </Loaded>
      {opened && <RequestDialog request={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

function IdSearch({ current, onSearch }: { current: string; onSearch: (id: string) => void }): VNode {
  const [text, setText] = useState(current);
  useEffect(() => setText(current), [current]);
  return (
    <form
      class="search"
      onSubmit={(event) => {
        event.preventDefault();
        onSearch(text.trim());
      }}
    >
      <Icon name="search" />
      <input
        type="search"
        aria-label="Request id"
        placeholder="Find by request id"
        title="The X-Request-Id header of a response"
        pattern="\s*[\w.:\-]{0,64}\s*"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget: { value } }) => {
          setText(value);
          if (value === "" && current) onSearch("");
        }}
      />
    </form>
  );
}
