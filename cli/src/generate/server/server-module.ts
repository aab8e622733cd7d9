import { isObject, type OpenApiDocument, quote } from "@specbound/contract";
import { indent, sourceFile } from "../source-text.js";

/** The text of `server.ts`. `frozen` names the folders of the older versions, oldest first. */
export function serverModule(document: OpenApiDocument, frozen: readonly string[]): string {
  const entries = frozen.map(
    (name) =>
      `version_${name.replace(/\W/g, "_")}: import(${quote(`./versions/${name}/server.js`)}).Version<Untyped, Record<string, Untyped>, Untyped>,`,
  );
  const hasFrozen = entries.length > 0;
  return sourceFile([
    `import type { HandlersFor, Spec, Untyped } from "specbound/server";
import type { Operations } from "./schema.js";`,
    `/**
 * One handler for each operation. \`Tables\` types \`db\`; \`Additions\` maps an extension's name to what its
 * policy adds to the input; \`Tx\` types \`tx\`, the client of \`dataLayer\`.
 */
export type Handlers<Tables = Untyped, Additions = unknown, Tx = unknown> = HandlersFor<
  Operations,
  Tables,
  Additions,
  Tx
>;`,
    hasFrozen
      ? `/** What \`versions\` must list, oldest first. */
type OneEntryForEachFrozenVersion = readonly [\n${indent(entries.join("\n"))}\n];`
      : "",
    `/** The same document as \`openapi.json\`, for \`createApi\`. */
export const spec: Spec<Operations>${hasFrozen ? ' & { readonly "~versions"?: OneEntryForEachFrozenVersion }' : ""} = ${documentLiteral(document)};`,
  ]);
}

/**
 * The document is embedded as one string: importing `openapi.json` would need a compiler flag, and `tsc` would infer a
 * type for all of it.
 */
export function documentLiteral(document: OpenApiDocument): string {
  return `JSON.parse(\`${outline(document, 2).replace(/[\\`]/g, "\\$&")}\`)`;
}

/** JSON with a line for each path and each component, so that edits to different ones merge. */
function outline(value: unknown, depth: number): string {
  if (depth === 0 || !isObject(value)) return quote(value);
  const lines = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => `${quote(key)}:${outline(each, key === "components" ? depth : depth - 1)}`);
  return `{\n${lines.join(",\n")}\n}`;
}
