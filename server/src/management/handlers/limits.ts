import { ApiError } from "../../errors/api-error.js";
import { keyMentions } from "./key-mentions.js";
import type { HandlersOf, Managed } from "./managed.js";

export function limitHandlers({ api, contract }: Managed): HandlersOf<"limits"> {
  const chargedTo = (bucket: string): string[] =>
    contract.operations
      .filter(({ buckets }) => buckets.some(({ name }) => name === bucket))
      .map(({ label }) => label);

  return {
    async "limits.get"({ actor: { tenant, method }, db, query: { environment } }) {
      const effective = await api.limits.of({ tenant, environment, method, scopes: [] });
      const stored = (await api.limits.list(tenant)).filter((each) => each.environment === environment);
      const mention = await keyMentions(
        db,
        tenant,
        stored.map(({ keyId }) => keyId),
      );
      const buckets = effective.map((limit) => ({ ...limit, operations: chargedTo(limit.bucket) }));
      const overrides = stored.map(({ bucket, keyId, limit, window }) => ({
        bucket,
        key: mention(keyId),
        limit,
        window,
      }));
      return { status: 200, body: { buckets, overrides } };
    },

    async "limits.set"({ actor: { tenant, userId }, path: { bucket }, query: { environment, keyId }, body }) {
      await api.limits.set({ ...body, tenant, bucket, environment, keyId }, { by: userId });
      return { status: 204 };
    },

    async "limits.remove"({ actor: { tenant, userId }, path: { bucket }, query: { environment, keyId } }) {
      if (await api.limits.remove({ tenant, bucket, environment, keyId }, { by: userId }))
        return { status: 204 };
      throw new ApiError("NOT_FOUND", "There is no such override.");
    },
  };
}
