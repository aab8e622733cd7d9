import { type OpenApiDocument, propertyKey, quote } from "@specbound/contract";
import type { OperationNeeds } from "@specbound/rules/diff";
import { documentLiteral } from "../server/server-module.js";
import { block, docComment, sourceFile } from "../source-text.js";
import type { OlderVersion } from "./read-history.js";

// Each choice between a handler and `to` doubles the members of a union. Past this many, start-up checks the rest.
const MOST_CHOICES = 8;

const member = (name: string, isNeeded: boolean, type: string, paragraphs: readonly string[] = []): string =>
  `${docComment({ paragraphs })}readonly ${propertyKey(name)}${isNeeded ? "" : "?"}: ${type};`;

/** The text of a frozen version's `server.ts`: its document, and the type of its entry in `versions`. */
export function versionModule(
  { spec, needs }: OlderVersion,
  document: OpenApiDocument,
  newerSchema: string,
): string {
  const { version } = spec.contract;
  const gone = needs.operations.filter(({ next }) => !next).map(({ operation }) => operation.id);
  const events = needs.events.map(({ type, breaks }) =>
    member(type, breaks.length > 0, `server.EventAdapter<Operations, Newer, ${quote(type)}>`, breaks),
  );
  const handlers = `Partial<Pick<server.HandlersFor<Operations, Tables, Additions, Tx>, ${gone.map(quote).join(" | ") || "never"}>>`;
  const entry = block([
    member("spec", true, "typeof spec"),
    member("adapters", needs.operations.some(isBroken), "Adapters"),
    member("handlers", false, handlers, ["For the operations that the next version no longer has."]),
    ...(events.length > 0
      ? [
          member(
            "webhooks",
            needs.events.some(({ breaks }) => breaks.length > 0),
            block(events),
          ),
        ]
      : []),
  ]);
  const choices = gone
    .slice(0, MOST_CHOICES)
    .map((id) => `\n  & (NeedsHandler<${quote(id)}> | NeedsAdapterWithTo<${quote(id)}>)`);
  const usesNewer = needs.operations.length + events.length > 0;
  return sourceFile([
    [
      'import type * as server from "specbound/server";',
      ...(usesNewer ? [`import type { Operations as Newer } from ${quote(newerSchema)};`] : []),
      'import type { Operations } from "./schema.js";',
    ].join("\n"),
    `/** To the next newer version. An adapter is required where the diff finds a break, which its comment names. */
export type Adapters = ${usesNewer ? block(needs.operations.map(adapterOf)) : "Record<string, never>"};`,
    gone.length > 0 ? CHOICES : "",
    `/** This version's entry in \`versions\`. The type parameters are those of \`Handlers\`. */
export type Version<Tables = server.Untyped, Additions = unknown, Tx = unknown> = ${entry}${choices.join("")};`,
    `export const spec: server.Spec<Operations> & { readonly "~version"?: ${quote(version)} } = ${documentLiteral(document)};`,
  ]);
}

const CHOICES = `type NeedsHandler<Id extends string> = { readonly handlers: Record<Id, unknown> };
type NeedsAdapterWithTo<Id extends string> = { readonly adapters: Record<Id, unknown> };`;

const isBroken = ({ request, response }: OperationNeeds): boolean => request.length + response.length > 0;

function adapterOf(needs: OperationNeeds): string {
  const { operation, next, request, response } = needs;
  const own = `Operations[${quote(operation.id)}]`;
  if (!next) {
    const advice = "The next version does not have it. Name its successor in `to`, or give it a handler.";
    return member(operation.id, false, `server.MovedAdapter<${own}, Newer>`, [advice]);
  }
  const pair = `<${own}, Newer[${quote(next.id)}]>`;
  return member(
    operation.id,
    isBroken(needs),
    block([
      member("request", request.length > 0, `server.RequestAdapter${pair}`, request),
      member("response", response.length > 0, `server.ResponseAdapter${pair}`, response),
    ]),
  );
}
