import { sql } from "kysely";
import type { Actor } from "../../../core/actor.js";
import { ApiError, invalidArgument } from "../../../core/api-error.js";
import { type Key, keyFromRow, parseNewKey } from "../../../policies/keys/key.js";
import type { Key as KeyBody } from "../generated/schema.js";
import { roleOf, scopeRefusal } from "../user.js";
import type { HandlersOf, Managed } from "./managed.js";
import { pageOf } from "./page.js";

/** Whoever rotates a key gets a secret with all of its powers, so they must be able to make such a key. */
function rotationRefusal(actor: Actor, key: Key): ApiError | undefined {
  if (key.otherTenants.length === 0 && key.clientId === null) return scopeRefusal(actor, key.scopes);
  return new ApiError(
    "INSUFFICIENT_SCOPE",
    "This key was issued by the API's provider, who alone can rotate it.",
  );
}

function present(actor: Actor, key: Key): KeyBody {
  const { id, name, kind, environment, clientId, hint, status, replacedBy } = key;
  return {
    id,
    name,
    kind,
    environment,
    scopes: [...key.scopes],
    clientId,
    hint,
    status,
    createdAt: key.createdAt.toISOString(),
    expiresAt: key.expiresAt?.toISOString() ?? null,
    revokedAt: key.revokedAt?.toISOString() ?? null,
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
    replacedBy,
    rotatable:
      roleOf(actor) !== "viewer" && status === "active" && !replacedBy && !rotationRefusal(actor, key),
  };
}

export function keyHandlers({ api, contract, keyKinds: kinds, now }: Managed): HandlersOf<"keys"> {
  const works = () =>
    sql<boolean>`(revoked_at is null and (expires_at is null or expires_at > ${new Date(now())}))`;

  async function ownKey({ tenant }: Actor, id: string): Promise<Key> {
    const key = await api.keys.get(id);
    if (key?.tenant === tenant) return key;
    throw new ApiError("NOT_FOUND", "There is no key with this id.");
  }

  return {
    async "keys.list"({ actor, db, query: { active, cursor, limit } }) {
      const own = db.selectFrom("specbound.keys").where("tenant", "=", actor.tenant);
      let query = own.selectAll().orderBy("created_at", "desc").orderBy("id", "desc");
      if (active !== undefined) query = query.where(works(), "=", active);
      if (cursor) {
        const last = own.select(["created_at", "id"]).where("id", "=", cursor);
        query = query.where(sql<boolean>`(created_at, id) < ${last}`);
      }
      const { rows, nextCursor } = pageOf(await query.limit(limit + 1).execute(), limit, ({ id }) => id);
      return {
        status: 200,
        body: { data: rows.map((row) => present(actor, keyFromRow(row, now()))), nextCursor },
      };
    },

    async "keys.create"({ actor, body }) {
      const { name, scopes = [], kind = kinds[0], environment, expiresAt } = body;
      const wanted = { tenant: actor.tenant, name, scopes, kind, environment, expiresAt };
      const { expires_at: expiry } = parseNewKey(wanted, contract.scopes);
      if (expiry && expiry.getTime() <= now()) throw invalidArgument("expiresAt", "must be in the future");
      if (!kind || !kinds.includes(kind))
        throw invalidArgument("kind", `must be one that this API accepts: ${kinds.join(", ") || "none"}`);
      const refusal = scopeRefusal(actor, scopes);
      if (refusal) throw refusal;
      const created = await api.keys.create(wanted, { by: actor.userId });
      return { status: 201, body: { ...present(actor, created), secret: created.secret } };
    },

    async "keys.rotate"({ actor, db, path, body }) {
      const key = await ownKey(actor, path.id);
      const refusal = rotationRefusal(actor, key);
      if (refusal) throw refusal;
      // Each successor gets a copy of a key's own limit, and an operator who lowers it would have to find them all.
      const overlapping = await db
        .selectFrom("specbound.keys")
        .innerJoin("specbound.limit_overrides", "key_id", "replaced_by")
        .select("id")
        .where("specbound.keys.tenant", "=", actor.tenant)
        .where("replaced_by", "=", key.id)
        .where(works())
        .executeTakeFirst();
      if (overlapping)
        throw new ApiError("CONFLICT", "The key that this one replaced still works. Revoke that one first.");
      const graceMs = body?.graceSeconds === undefined ? undefined : body.graceSeconds * 1000;
      const created = await api.keys.rotate(key.id, { graceMs, by: actor.userId });
      return { status: 201, body: { ...present(actor, created), secret: created.secret } };
    },

    async "keys.revoke"({ actor, path }) {
      const { id } = await ownKey(actor, path.id);
      return { status: 200, body: present(actor, await api.keys.revoke(id, { by: actor.userId })) };
    },
  };
}
