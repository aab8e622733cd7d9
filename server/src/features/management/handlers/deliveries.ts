import { ApiError } from "../../../core/api-error.js";
import type * as Body from "../generated/schema.js";
import type { HandlersOf, Managed } from "./managed.js";
import type { Attempt, Delivery } from "./managed-webhooks.js";
import type { WebhookAccess } from "./webhook-access.js";

function presentAttempt({ at, durationMs, status, error }: Attempt): Body.Attempt {
  return { at: at.toISOString(), durationMs, status, error };
}

export function presentDelivery(delivery: Delivery): Body.Delivery {
  const { id, eventId, type, status, attempts } = delivery;
  return {
    id,
    eventId,
    type,
    status,
    createdAt: delivery.createdAt.toISOString(),
    nextAttemptAt: delivery.nextAttemptAt?.toISOString() ?? null,
    lastAttempt: attempts[0] ? presentAttempt(attempts[0]) : null,
  };
}

export function deliveryHandlers({ api }: Managed, access: WebhookAccess): HandlersOf<"deliveries"> {
  const { deliveries } = api.webhooks;
  return {
    async "deliveries.list"({ actor, path, query }) {
      const { id } = await access.own(actor, path.id);
      const { data, nextCursor } = await deliveries.list(id, query);
      return { status: 200, body: { data: data.map(presentDelivery), nextCursor } };
    },

    async "deliveries.get"({ actor, path }) {
      const { id } = await access.own(actor, path.id);
      const delivery = await deliveries.get(id, path.deliveryId);
      if (!delivery) throw new ApiError("NOT_FOUND", "The endpoint has no delivery with this id.");
      // The receiver's answer may echo the event.
      const content = (text: string): string | null =>
        access.mayReceive(actor, [delivery.type]) ? text : null;
      const attempts = delivery.attempts.map((each) => ({
        ...presentAttempt(each),
        response: content(each.response),
      }));
      return { status: 200, body: { ...presentDelivery(delivery), body: content(delivery.body), attempts } };
    },

    async "deliveries.resend"({ actor, path }) {
      const { id } = await access.controlled(actor, path.id);
      return {
        status: 202,
        body: presentDelivery(await deliveries.resend(id, path.deliveryId, { by: actor.userId })),
      };
    },

    async "deliveries.resendSince"({ actor, path, body: { since, status } }) {
      const { id } = await access.controlled(actor, path.id);
      return {
        status: 202,
        body: { count: await deliveries.resendSince(id, since, { status, by: actor.userId }) },
      };
    },
  };
}
