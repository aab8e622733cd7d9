import type { Dialect, Schema } from "@specbound/contract";
import { type CompareOptions, createSchemaComparer, SCHEMA_CHANGES } from "../index.js";

export interface Version {
  readonly schema: unknown;
  readonly components?: Record<string, unknown>;
  readonly dialect?: Dialect;
}

export const REQUEST: CompareOptions = { direction: "request", sentBy: "client" };
export const RESPONSE: CompareOptions = { direction: "response", sentBy: "server" };

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const object = (properties: Record<string, unknown>, required: string[] = [], rest = {}) => ({
  type: "object",
  properties,
  required,
  ...rest,
});

/** A document of its own, so that two versions share no objects. */
export function contractOf({ schema, components = {}, dialect = "3.1" }: Version) {
  const document = JSON.parse(JSON.stringify({ root: schema, components: { schemas: components } }));
  return { document, dialect, root: { value: document.root as Schema, at: ["root"] } };
}

export function compareVersions(base: Version, revision: Version, options: CompareOptions) {
  const [before, after] = [contractOf(base), contractOf(revision)];
  return createSchemaComparer(before, after)
    .compare(before.root, after.root, options)
    .map((change) => ({ ...change, severity: SCHEMA_CHANGES[change.kind].severity[options.sentBy] }));
}

export function compare(base: unknown, revision: unknown, options: CompareOptions) {
  return compareVersions({ schema: base }, { schema: revision }, options);
}

/** The changes that are more than information, as `kind path`, with `?` after an unproven one. */
export function alarms(changes: ReturnType<typeof compare>) {
  return changes
    .filter(({ severity }) => severity !== "info")
    .map(({ kind, path, unproven }) => `${kind} ${path}`.trim() + (unproven ? "?" : ""));
}
