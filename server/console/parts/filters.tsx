import type { VNode } from "preact";
import { client, type Session } from "../data/client.js";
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

/** The versions as options of a select, newest first. None unless there are several. */
export function versionOptions({ versions }: Session): [string, string][] {
  return versions.length > 1
    ? versions.map(({ version }): [string, string] => [version, version]).reverse()
    : [];
}

export function VersionFilter({ session, filters, setFilters }: ViewProps): VNode | null {
  const options = versionOptions(session);
  if (options.length === 0 && !filters.version) return null;
  return (
    <Select
      bare
      label="Version"
      value={filters.version ?? ""}
      options={[["", "All versions"], ...options]}
      onChange={(version) => setFilters({ version })}
    />
  );
}
