import { asString, TEST_EVENT, webhookEvents } from "@specbound/contract";
import type { Actor, Environment } from "../../../core/actor.js";
import { ApiError } from "../../../core/api-error.js";
import type { EventType } from "../generated/schema.js";
import { roleOf, scopeRefusal } from "../user.js";
import type { Managed } from "./managed.js";
import type { Endpoint } from "./managed-webhooks.js";

/** Which events and endpoints a user can reach. */
export interface WebhookAccess {
  /** Those that customers can subscribe to. Without any, the API has no webhooks for them. */
  readonly events: Omit<EventType, "grantable">[];
  /** Whether the published spec leaves this type of event out. */
  isInternal(type: string): boolean;
  /** Throws a 404 if there are none. */
  requireWebhooks(): void;
  list(actor: Actor, environment: Environment | undefined): Promise<Endpoint[]>;
  /** Any other is a 404. */
  own(actor: Actor, id: string): Promise<Endpoint>;
  /** Whether the user could make a key that reads what these events carry. `null` stands for all. */
  mayReceive(actor: Actor, types: Endpoint["events"]): boolean;
  checkReceives(actor: Actor, types: Endpoint["events"]): void;
  /** As `own`, for a change that could hand the user any event that the endpoint gets or still has. */
  controlled(actor: Actor, id: string): Promise<Endpoint>;
}

export function webhookAccess({ api: { webhooks }, contract }: Managed): WebhookAccess {
  const published = webhooks.enabled ? webhookEvents(contract) : [];
  const internal = new Set(webhooks.types);
  for (const { type } of published) internal.delete(type);
  const isInternal = (type: string): boolean => internal.has(type);
  // Only the API's provider can subscribe to an internal event. Its endpoint must not be read or redirected here.
  const isShown = ({ events }: Endpoint): boolean => !events?.some(isInternal);

  function requireWebhooks(): void {
    if (published.length === 0) throw new ApiError("NOT_FOUND", "This API sends no webhooks.");
  }

  async function own({ tenant }: Actor, id: string): Promise<Endpoint> {
    requireWebhooks();
    const endpoint = await webhooks.endpoints.get(id);
    if (endpoint?.tenant === tenant && isShown(endpoint)) return endpoint;
    throw new ApiError("NOT_FOUND", "There is no webhook endpoint with this id.");
  }

  const declared = new Map(
    published
      .filter(({ operation }) => operation.definition["x-scopes"])
      .map(({ type, operation }) => [type, operation.scopes]),
  ).set(TEST_EVENT, []);
  const catalogue = [...contract.scopes.keys()];
  // An event that names no scopes may carry anything, and "all events" includes those of scopes that are added later.
  const scopesOf = (types: Endpoint["events"]): string[] =>
    types?.flatMap((type) => declared.get(type) ?? catalogue) ?? (catalogue.length > 0 ? ["*"] : []);
  const mayReceive: WebhookAccess["mayReceive"] = (actor, types) =>
    roleOf(actor) !== "viewer" && !scopeRefusal(actor, scopesOf(types));

  function checkReceives(actor: Actor, types: Endpoint["events"]): void {
    const purpose = `, which it takes to receive ${types ? "these" : "all"} events`;
    const refusal = scopeRefusal(actor, scopesOf(types), purpose);
    if (refusal) throw refusal;
  }

  return {
    events: published.map(({ type, operation }) => ({
      type,
      summary: asString(operation.definition.summary) ?? "",
    })),
    isInternal,
    requireWebhooks,
    async list({ tenant }, environment) {
      requireWebhooks();
      return (await webhooks.endpoints.list({ tenant, environment })).filter(isShown);
    },
    own,
    mayReceive,
    checkReceives,
    async controlled(actor, id) {
      const endpoint = await own(actor, id);
      if (mayReceive(actor, null)) return endpoint;
      checkReceives(actor, endpoint.events);
      checkReceives(actor, await webhooks.deliveries.types(id));
      return endpoint;
    },
  };
}
