import type { VNode } from "preact";
import { client } from "../data/client.js";
import { useLoad } from "../data/use-load.js";
import type { ViewProps } from "../route.js";
import { Select } from "./fields.js";

/** The tenant's newest keys, as options of a select. */
export function useKeyOptions(environment?: string): [string, string][] {
  const keys = useLoad(client.keys, { limit: 200 }).value?.data ?? [];
  return keys
    .filter((key) => !environment || key.environment === environment)
    .map(({ id, name, hint }) => [id, `${name} (…${hint.slice(-4)})`]);
}

export function KeyAndOperationFilters({ session, filters, setFilters }: ViewProps): VNode {
  const keys = useKeyOptions(filters.environment);
  return (
    <>
      <Select
        bare
        label="Key"
        value={filters.keyId ?? ""}
        options={[["", "All keys"], ...keys]}
        onChange={(keyId) => setFilters({ keyId })}
      />
      <Select
        bare
        label="Operation"
        value={filters.operation ?? ""}
        options={[["", "All operations"], ...session.operations.map((each) => [each, each] as const)]}
        onChange={(operation) => setFilters({ operation })}
      />
    </>
  );
}
