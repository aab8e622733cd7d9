import type { Environment } from "../../../core/actor.js";
import type { ChangeOptions } from "../../../stores/changes/changes.js";
import type * as Body from "../generated/schema.js";

type Dated<Value, Times extends keyof Value> = Omit<Value, Times> & {
  readonly [Name in Times]: Date | Extract<Value[Name], null>;
};

export type Endpoint = Dated<
  Omit<Body.WebhookEndpoint, "events">,
  "createdAt" | "failingSince" | "previousSecretExpiresAt"
> & { readonly tenant: string; readonly events: readonly string[] | null };

export type Attempt = Dated<Body.Attempt, "at"> & { readonly response: string };

export type Delivery = Dated<Omit<Body.Delivery, "lastAttempt">, "createdAt" | "nextAttemptAt"> & {
  readonly body: string;
  readonly attempts: readonly Attempt[];
};

type WithSecret = Endpoint & { readonly secret: string };
type Filter = { readonly status?: Body.DeliveryStatus };

/** What is needed of `api.webhooks`. Spelt out, since one feature does not import another. */
export interface ManagedWebhooks {
  readonly enabled: boolean;
  readonly types: readonly string[];
  readonly endpoints: {
    create(
      endpoint: Body.NewWebhookEndpoint & { tenant: string },
      options: ChangeOptions & { max: number },
    ): Promise<WithSecret>;
    get(id: string): Promise<Endpoint | undefined>;
    list(filter: { tenant: string; environment?: Environment }): Promise<Endpoint[]>;
    update(id: string, changes: Body.WebhookEndpointChanges, options: ChangeOptions): Promise<Endpoint>;
    rotate(id: string, options: ChangeOptions & { graceMs?: number }): Promise<WithSecret>;
    delete(id: string, options: ChangeOptions): Promise<void>;
    test(id: string, options: ChangeOptions): Promise<Delivery>;
  };
  readonly deliveries: {
    list(
      endpointId: string,
      page: Filter & { cursor?: string; limit: number },
    ): Promise<{ data: Delivery[]; nextCursor: string | null }>;
    get(endpointId: string, id: string): Promise<Delivery | undefined>;
    types(endpointId: string): Promise<string[]>;
    resend(endpointId: string, id: string, options: ChangeOptions): Promise<Delivery>;
    resendSince(endpointId: string, since: string, options: ChangeOptions & Filter): Promise<number>;
  };
}
