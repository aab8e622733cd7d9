import type { Generated, Kysely, Selectable } from "kysely";
import type { Environment } from "../../core/actor.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import type { WebhookDelivery, WebhookEndpoint } from "./types.js";

type WebhookTables = {
  "specbound.webhook_endpoints": {
    id: string;
    tenant: string;
    environment: Environment;
    url: string;
    events: string[] | null;
    /** The `info.version` that it was made under or moved to. Empty for the oldest. */
    version: string;
    status: WebhookEndpoint["status"];
    disabled_reason: WebhookEndpoint["disabledReason"];
    sealed_secret: string;
    sealed_previous: string | null;
    previous_until: Date | null;
    failing_since: Date | null;
    created_at: Date;
  };
  "specbound.webhook_events": {
    id: string;
    type: string;
    body: string;
    /** The version that `body` is in. Null if every endpoint gets it as it is. */
    version: string | null;
    created_at: Date;
  };
  "specbound.webhook_deliveries": {
    endpoint_id: string;
    id: Generated<string>;
    event_id: string;
    status: Generated<WebhookDelivery["status"]>;
    /** Null unless it is pending. During an attempt, the time at which another process may take it up. */
    due_at: Date | null;
    retries: Generated<boolean>;
    /** Its place in the retry schedule. */
    failures: Generated<number>;
    attempts: Generated<number>;
    /** Rises with each claim and resend. An attempt under an older one is listed, but decides nothing. */
    claim: Generated<number>;
    /** The endpoint's version at the first claim, so that moving it changes no retry. */
    version: string | null;
    /** Null unless that version needs another body than the event's. */
    body: string | null;
    created_at: Date;
  };
  "specbound.webhook_attempts": {
    endpoint_id: string;
    delivery_id: string;
    number: number;
    at: Date;
    duration_ms: number;
    status: number | null;
    error: string | null;
    response: string;
  };
};

export type EndpointRow = Selectable<WebhookTables["specbound.webhook_endpoints"]>;

export function withWebhookTables(db: RuntimeDb): Kysely<WebhookTables> {
  // `withTables` would make a new instance, whose transactions do not join the surrounding one.
  return db as unknown as Kysely<WebhookTables>;
}
