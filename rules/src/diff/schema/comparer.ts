import { isDeepStrictEqual } from "node:util";
import { type Contract, dereference } from "@specbound/contract";
import type { SchemaComparer } from "./change.js";

/** Compares the text of two schemas: any difference counts as an unproven break. */
export function createSchemaComparer(base: Contract, revision: Contract): SchemaComparer {
  return {
    compare(before, after, { sentBy }) {
      const old = dereference(base.document, before.value, before.at);
      const now = dereference(revision.document, after.value, after.at);
      if (isDeepStrictEqual(old.value, now.value)) return [];
      const kind = sentBy === "client" ? "constraint-tightened" : "constraint-relaxed";
      return [
        { kind, path: "", message: "has another schema", baseAt: old.at, revisionAt: now.at, unproven: true },
      ];
    },
  };
}
