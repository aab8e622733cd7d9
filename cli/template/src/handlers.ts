import { randomUUID } from "node:crypto";
import type { Handlers } from "../generated/server.js";
import type { Tables } from "./database.js";

// By the time a handler runs, the caller is signed in, within its limits and scopes, and the request is valid.
export const handlers: Handlers<Tables> = {
  async "notes.list"({ query, actor, db }) {
    const data = await db
      .selectFrom("notes")
      .select(["id", "text"])
      .where("tenant", "=", actor.tenant)
      .where("environment", "=", actor.environment)
      .orderBy("created_at", "desc")
      .limit(query.limit)
      .execute();
    return { status: 200, body: { data } };
  },

  async "notes.create"({ body, actor, db }) {
    const note = { id: randomUUID(), text: body.text };
    await db
      .insertInto("notes")
      .values({ ...note, tenant: actor.tenant, environment: actor.environment, created_at: new Date() })
      .execute();
    return { status: 201, body: note };
  },
};
