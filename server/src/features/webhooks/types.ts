import type { Environment } from "../../core/actor.js";
import type { Untyped } from "../../core/handler.js";
import type { ChangeOptions } from "../../stores/changes/changes.js";

/** The webhooks of `createApi`. Called inside a transaction, each method but `deliverDue` joins it. */
export interface Webhooks<Event = Untyped> {
  /** Whether the `webhooks` option is set. Without it every method rejects. */
  readonly enabled: boolean;
  /** The event types that an endpoint can subscribe to. */
  readonly types: readonly string[];
  /**
   * A handler's `emit`, for work outside a request. Gives the `webhook-id` that receivers will see.
   *
   * @example await api.webhooks.emit({ tenant: "acme", environment: "live" }, { type: "order.created", data });
   */
  emit(audience: Audience, event: Event): Promise<{ readonly id: string }>;
  readonly endpoints: WebhookEndpoints;
  readonly deliveries: WebhookDeliveries;
  /**
   * One round, for a host with no long-lived process: sends what is due, starting attempts for at most `maxMs`
   * (default: 10 000), and waits for them. It works with `deliver: false` too.
   */
  deliverDue(options?: { readonly maxMs?: number }): Promise<Round>;
}

/** Whose endpoints get an event. */
export interface Audience {
  readonly tenant: string;
  /** Default: `"live"`. */
  readonly environment?: Environment;
}

/** How many attempts ended each way. */
export interface Round {
  readonly succeeded: number;
  readonly failed: number;
}

/** An unknown id gives an `ApiError` with the code `NOT_FOUND`, except in `get`. */
export interface WebhookEndpoints {
  /**
   * `CONFLICT` if the tenant has `max` endpoints in that environment already. Inside a repeatable-read or
   * serializable transaction the count misses endpoints added since that began, so `max` can be exceeded there.
   *
   * @example const { id, secret } = await api.webhooks.endpoints.create({ tenant: "acme", url });
   */
  create(
    endpoint: NewWebhookEndpoint,
    options?: ChangeOptions & { readonly max?: number },
  ): Promise<CreatedWebhookEndpoint>;
  get(id: string): Promise<WebhookEndpoint | undefined>;
  /** Newest first. */
  list(filter?: Partial<Audience>): Promise<WebhookEndpoint[]>;
  update(id: string, changes: EndpointChanges, options?: ChangeOptions): Promise<WebhookEndpoint>;
  /** Makes a new secret. For `graceMs` (default: 24 hours) each request is signed with the old one too. */
  rotate(
    id: string,
    options?: ChangeOptions & { readonly graceMs?: number },
  ): Promise<CreatedWebhookEndpoint>;
  /** Deletes its deliveries too. */
  delete(id: string, options?: ChangeOptions): Promise<void>;
  /** Queues a `webhook.test` event, which is tried once. `CONFLICT` unless the endpoint is active. */
  test(id: string, options?: ChangeOptions): Promise<WebhookDelivery>;
}

export interface NewWebhookEndpoint extends Audience {
  /** https and public, unless `allowAddresses` lists its address. */
  readonly url: string;
  /** Default, and `null`: all, with those that the spec gains later. */
  readonly events?: readonly string[] | null;
  /** The `info.version` of a contract that is served. Default: today's, which it then keeps. */
  readonly version?: string;
}

export interface EndpointChanges extends Partial<Pick<NewWebhookEndpoint, "url" | "events" | "version">> {
  /** `"active"` resumes a paused or disabled endpoint, which then gets the events that have waited. */
  readonly status?: "active" | "paused";
}

export interface WebhookEndpoint {
  readonly id: string;
  readonly tenant: string;
  readonly environment: Environment;
  readonly url: string;
  /** `null` for all. */
  readonly events: readonly string[] | null;
  /** The served version in which it gets its events. */
  readonly version: string;
  /** Only an active endpoint is sent to. For the others, events wait. */
  readonly status: "active" | "paused" | "disabled";
  /** It answered 410, or has failed for days. */
  readonly disabledReason: "gone" | "failing" | null;
  /** The first failure since its last success. */
  readonly failingSince: Date | null;
  /** Until when the secret before the last rotation signs too. `null` once that is over. */
  readonly previousSecretExpiresAt: Date | null;
  readonly createdAt: Date;
}

/** The only time that the secret is seen. */
export interface CreatedWebhookEndpoint extends WebhookEndpoint {
  readonly secret: string;
}

/** An unknown id gives an `ApiError` with the code `NOT_FOUND`, except in `get`. */
export interface WebhookDeliveries {
  /** Newest first. */
  list(
    endpointId: string,
    page?: DeliveryPage,
  ): Promise<{ data: WebhookDelivery[]; nextCursor: string | null }>;
  get(endpointId: string, id: string): Promise<WebhookDelivery | undefined>;
  /** The types of the events that are kept for it, which it may no longer subscribe to. */
  types(endpointId: string): Promise<string[]>;
  /** Queues it again, with the same `webhook-id` and the whole retry schedule, in the endpoint's present version. */
  resend(endpointId: string, id: string, options?: ChangeOptions): Promise<WebhookDelivery>;
  /** The same for all that were emitted since then, or those of them with this `status`. Gives their number. */
  resendSince(
    endpointId: string,
    since: Date | string,
    options?: ChangeOptions & Pick<DeliveryPage, "status">,
  ): Promise<number>;
}

export interface DeliveryPage {
  readonly status?: WebhookDelivery["status"];
  /** The `nextCursor` of the page before. */
  readonly cursor?: string;
  /** Up to 100. Default: 50. */
  readonly limit?: number;
}

/** One event on its way to one endpoint. */
export interface WebhookDelivery {
  /** Digits. */
  readonly id: string;
  readonly endpointId: string;
  /** The `webhook-id`. */
  readonly eventId: string;
  readonly type: string;
  /** The JSON that is sent. Until it has been written in an older endpoint's version, the event as it was emitted. */
  readonly body: string;
  /** It has failed once no retry is left. It is skipped if the endpoint's version has no such event. */
  readonly status: "pending" | "succeeded" | "failed" | "skipped";
  readonly createdAt: Date;
  readonly nextAttemptAt: Date | null;
  /** The last 50, newest first. */
  readonly attempts: readonly WebhookAttempt[];
}

export interface WebhookAttempt {
  readonly at: Date;
  readonly durationMs: number;
  /** The HTTP status. `null` if there was no answer. */
  readonly status: number | null;
  /** Why there was no answer. */
  readonly error: string | null;
  /** The start of the answer's body. */
  readonly response: string;
}
