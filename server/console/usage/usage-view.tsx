import type { VNode } from "preact";
import { client } from "../data/client.js";
import { useLoad } from "../data/use-load.js";
import { ENVIRONMENTS, Segments } from "../parts/fields.js";
import { KeyAndOperationFilters, VersionFilter } from "../parts/filters.js";
import { PageHeader } from "../parts/page-header.js";
import { Empty, Loaded, NotRecorded } from "../parts/states.js";
import type { ViewProps } from "../route.js";
import { Breakdowns, DeprecatedCalls, OutdatedCalls } from "./breakdowns.js";
import { Trend } from "./trend.js";

const PERIODS = [
  ["1", "24 hours"],
  ["7", "7 days"],
  ["30", "30 days"],
  ["90", "90 days"],
] as const;

export function UsageView(props: ViewProps): VNode {
  const { retention } = props.session;
  return (
    <>
      <PageHeader title="Usage" lead="How much you call the API, with which keys, and how often it fails." />
      {retention ? <UsageReport {...props} keptDays={retention.usageDays} /> : <NotRecorded />}
    </>
  );
}

function UsageReport({ session, filters, setFilters, keptDays }: ViewProps & { keptDays: number }): VNode {
  const periods = PERIODS.filter(([each]) => Number(each) <= keptDays);
  const { days = keptDays < 7 ? "1" : "7", environment = "live", keyId, operation, version } = filters;
  const usage = useLoad(client.usage, { days, environment, keyId, operation, version });
  return (
    <>
      <div class="toolbar">
        <Segments
          bare
          label="Period"
          value={days}
          options={periods}
          onChange={(value) => setFilters({ days: value })}
        />
        <Segments
          bare
          label="Environment"
          value={environment}
          options={ENVIRONMENTS}
          onChange={(value) => setFilters({ environment: value, keyId: "" })}
        />
        <KeyAndOperationFilters
          session={session}
          filters={{ ...filters, environment }}
          setFilters={setFilters}
        />
        <VersionFilter session={session} filters={filters} setFilters={setFilters} />
      </div>
      <Loaded load={usage}>
        {(report) =>
          report.operations.length === 0 ? (
            <div class="card">
              <Empty icon="usage" title="No requests in this period">
                Try a longer period, the other environment or fewer filters.
              </Empty>
            </div>
          ) : (
            <>
              <Trend usage={report} />
              <Breakdowns usage={report} filters={filters} />
              {report.outdated.length > 0 && <OutdatedCalls usage={report} session={session} />}
              {report.deprecated.length > 0 && <DeprecatedCalls usage={report} />}
            </>
          )
        }
      </Loaded>
    </>
  );
}
