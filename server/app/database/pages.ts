import { type SelectQueryBuilder, sql } from "kysely";
import type { PageMeta } from "../../../generated/schema.js";
import { invalid } from "../refusals.js";
import { isId } from "./ids.js";
import type { Tables } from "./tables.js";

/** One page of a query, newest first. A cursor holds the last id, so new rows do not shift later pages. */
export async function readPage<Table extends keyof Tables, Row extends { id: string }, Item>(
  rows: SelectQueryBuilder<Tables, Table, Row>,
  { cursor, limit }: { cursor?: string; limit: number },
  toItem: (row: Row) => Item,
): Promise<{ data: Item[]; meta: PageMeta }> {
  const rest = cursor === undefined ? rows : rows.where(sql<boolean>`id < ${idIn(cursor)}`);
  const found = await rest
    .orderBy(sql`id`, "desc")
    .limit(limit + 1)
    .execute();
  const last = found.length > limit ? found[limit - 1] : undefined;
  return {
    data: found.slice(0, limit).map(toItem),
    meta: { nextCursor: last ? cursorAt(last.id) : null },
  };
}

function cursorAt(id: string): string {
  return Buffer.from(id).toString("base64url");
}

function idIn(cursor: string): string {
  const id = Buffer.from(cursor, "base64url").toString();
  if (isId(id) && cursorAt(id) === cursor) return id;
  throw invalid({ in: "query", path: "cursor", message: "must be the nextCursor of an earlier page" });
}
