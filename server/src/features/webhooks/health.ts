import { sql } from "kysely";
import type { Logger } from "pino";
import type { Changes } from "../../stores/changes/changes.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { changeOf } from "./endpoints.js";
import { DAY_MS } from "./options.js";
import type { Outcome } from "./queue.js";
import type { EndpointRow } from "./tables.js";

const GIVE_UP_MS = 3 * DAY_MS;

interface Dependencies {
  readonly db: RuntimeDb;
  readonly changes: Changes;
  readonly log: Logger;
  readonly now: () => number;
}

/** Notes which endpoints are failing, and disables those that are gone or have failed for days. Gives their number. */
export async function judgeEndpoints(
  { db, changes, log, now }: Dependencies,
  outcomes: readonly Outcome[],
): Promise<number> {
  const verdicts = new Map<string, { id: string; url: string; verdict: "well" | "failing" | "gone" }>();
  for (const { claim, answer, status } of outcomes) {
    const { endpoint_id: id, url } = claim;
    const before = verdicts.get(id)?.verdict;
    if (answer.status === 410) verdicts.set(id, { id, url, verdict: "gone" });
    else if (status === "succeeded" && before !== "gone") verdicts.set(id, { id, url, verdict: "well" });
    // A test event is not retried, so its failure would stand for days with nothing to end it.
    else if (!before && claim.retries && !claim.fault) verdicts.set(id, { id, url, verdict: "failing" });
  }
  const isUneventful = outcomes.every(({ claim, status }) => status === "succeeded" && !claim.is_failing);
  if (isUneventful) return 0;

  const [time, limit] = [new Date(now()), new Date(now() - GIVE_UP_MS)];
  // An answer from a URL that has since been replaced says nothing of the endpoint.
  const { rows } = await sql<{ id: string; reason: EndpointRow["disabled_reason"] }>`
    with judged as (
      select id, verdict, p.failing_since,
        case when verdict = 'gone' or (verdict = 'failing' and failing_since <= ${limit}) then verdict end as reason
      from json_to_recordset(${JSON.stringify([...verdicts.values()])}::text::json) as v (id text, url text, verdict text)
        join specbound.webhook_endpoints p using (id, url)
      where status = 'active'
    ), noted as (
      update specbound.webhook_endpoints p
      set failing_since = case when verdict <> 'well' then ${time}::timestamptz end
      from judged where p.id = judged.id and p.id in (
        select id from specbound.webhook_endpoints
        where id in (select id from judged where (verdict = 'well') = (failing_since is not null))
        for update skip locked)
    )
    select id, reason from judged where reason is not null`.execute(db);

  let disabled = 0;
  for (const { id, reason } of rows) {
    const disable: Parameters<Changes["apply"]>[1] = async (inner, record) => {
      const { rows: changed } = await sql<EndpointRow>`
        update specbound.webhook_endpoints set status = 'disabled', disabled_reason = ${reason}
        where id = (
          select id from specbound.webhook_endpoints where id = ${id} and status = 'active' for update skip locked)
        returning *`.execute(inner);
      for (const row of changed) {
        record(changeOf(row, "webhook.disabled", { reason }));
        log.warn({ endpointId: id, tenant: row.tenant, reason }, "A webhook endpoint was disabled");
        disabled++;
      }
    };
    await changes.apply({}, disable, db);
  }
  return disabled;
}
