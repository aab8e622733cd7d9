import { mayGrant, roleOf } from "../user.js";
import type { HandlersOf, Managed } from "./managed.js";
import type { WebhookAccess } from "./webhook-access.js";

export function sessionHandlers(
  { contract, versions, activity, keyKinds }: Managed,
  { events, mayReceive }: WebhookAccess,
): HandlersOf<"session"> {
  const about = {
    title: contract.title,
    keyKinds,
    operations: [
      ...new Set(versions.toReversed().flatMap(({ operations }) => operations.map(({ label }) => label))),
    ],
    versions: versions.map(({ version, settings }) => ({
      version,
      sunset: settings.sunset?.date.toISOString() ?? null,
    })),
    retention: activity
      ? { requestDays: activity.settings.requestDays, usageDays: activity.settings.usageDays }
      : null,
  };
  return {
    "session.get": ({ actor }) => {
      const scopes = Array.from(contract.scopes, ([name, description]) => ({
        name,
        description,
        grantable: mayGrant(actor, name),
      }));
      if (mayGrant(actor, "*"))
        scopes.push({ name: "*", description: "Every scope, including those added later", grantable: true });
      const offered = events.map((event) => ({ ...event, grantable: mayReceive(actor, [event.type]) }));
      const webhooks = events.length > 0 ? { events: offered, allGrantable: mayReceive(actor, null) } : null;
      const { tenant, userId = "" } = actor;
      return { status: 200, body: { tenant, userId, role: roleOf(actor), scopes, webhooks, ...about } };
    },
  };
}
