import { didYouMean } from "@specbound/contract";
import type { Actor } from "../../../core/actor.js";
import { invalidArgument } from "../../../core/api-error.js";
import type { Subscription, WebhookEndpoint } from "../generated/schema.js";
import { presentDelivery } from "./deliveries.js";
import type { HandlersOf, Managed } from "./managed.js";
import type { Endpoint } from "./managed-webhooks.js";
import { pageOf } from "./page.js";
import type { WebhookAccess } from "./webhook-access.js";

/** For a tenant and environment. Each endpoint adds a row to every write that emits. */
const MAX_ENDPOINTS = 20;

function presentEndpoint(endpoint: Endpoint, showsQuery: boolean): WebhookEndpoint {
  const { id, url, environment, events, version, status, disabledReason } = endpoint;
  return {
    id,
    url: showsQuery ? url : url.replace(/[?#].*/, ""),
    environment,
    events: events && [...events],
    version,
    status,
    disabledReason,
    failingSince: endpoint.failingSince?.toISOString() ?? null,
    previousSecretExpiresAt: endpoint.previousSecretExpiresAt?.toISOString() ?? null,
    createdAt: endpoint.createdAt.toISOString(),
  };
}

/** Sorts as text in the order of creation, and stays good as a cursor when its endpoint is deleted. */
const positionOf = ({ createdAt, id }: Endpoint): string =>
  `${String(createdAt.getTime()).padStart(14, "0")}-${id}`;

export function webhookHandlers({ api }: Managed, access: WebhookAccess): HandlersOf<"webhooks"> {
  const { endpoints } = api.webhooks;
  const types = access.events.map(({ type }) => type);
  const present = (actor: Actor, endpoint: Endpoint): WebhookEndpoint =>
    presentEndpoint(endpoint, access.mayReceive(actor, endpoint.events));

  /** `api.webhooks` would accept an internal event, and suggest one for a misspelt name. */
  function checkEvents(events: Subscription | undefined): void {
    const unknown = events?.find((type) => !types.includes(type));
    if (unknown !== undefined)
      throw invalidArgument("events", `has the unknown type "${unknown}".${didYouMean(unknown, types)}`);
  }

  return {
    async "webhooks.list"({ actor, query: { environment, cursor, limit } }) {
      const rest = (await access.list(actor, environment))
        .filter((endpoint) => !cursor || positionOf(endpoint) < cursor)
        .sort((one, other) => (positionOf(one) < positionOf(other) ? 1 : -1));
      const { rows, nextCursor } = pageOf(rest, limit, positionOf);
      return { status: 200, body: { data: rows.map((row) => present(actor, row)), nextCursor } };
    },

    async "webhooks.create"({ actor, body: { url, events, version, environment = "live" } }) {
      access.requireWebhooks();
      checkEvents(events);
      access.checkReceives(actor, events ?? null);
      const created = await endpoints.create(
        { tenant: actor.tenant, environment, url, events, version },
        { by: actor.userId, max: MAX_ENDPOINTS },
      );
      return { status: 201, body: { ...present(actor, created), secret: created.secret } };
    },

    async "webhooks.get"({ actor, path }) {
      return { status: 200, body: present(actor, await access.own(actor, path.id)) };
    },

    async "webhooks.update"({ actor, path, body }) {
      // Whoever may revoke a key may pause an endpoint.
      const onlyStatus = Object.keys(body).every((field) => field === "status");
      const { id } = await (onlyStatus ? access.own : access.controlled)(actor, path.id);
      checkEvents(body.events);
      if (body.events !== undefined) access.checkReceives(actor, body.events);
      return { status: 200, body: present(actor, await endpoints.update(id, body, { by: actor.userId })) };
    },

    async "webhooks.delete"({ actor, path }) {
      const { id } = await access.own(actor, path.id);
      await endpoints.delete(id, { by: actor.userId });
      return { status: 204 };
    },

    async "webhooks.rotate"({ actor, path, body }) {
      const { id } = await access.controlled(actor, path.id);
      const graceMs = body?.graceSeconds === undefined ? undefined : body.graceSeconds * 1000;
      const rotated = await endpoints.rotate(id, { graceMs, by: actor.userId });
      return { status: 200, body: { ...present(actor, rotated), secret: rotated.secret } };
    },

    async "webhooks.test"({ actor, path }) {
      const { id } = await access.own(actor, path.id);
      return { status: 202, body: presentDelivery(await endpoints.test(id, { by: actor.userId })) };
    },
  };
}
