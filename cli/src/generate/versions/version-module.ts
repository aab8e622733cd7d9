import { type OpenApiDocument, propertyKey, quote } from "@specbound/contract";
import type { OperationNeeds } from "@specbound/rules/diff";
import { documentLiteral } from "../server/server-module.js";
import { block, docComment, sourceFile } from "../source-text.js";
import type { OlderVersion } from "./read-history.js";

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
    member(type, breaks.length > 0, `EventAdapter<${quote(type)}>`, breaks),
  );
  const lost = gone.map(quote).join(" | ") || "never";
  const handlers = `{ readonly [Id in ${lost}]?: server.HandlersFor<Operations, Tables, Additions, Tx>[Id] | undefined }`;
  const entry = block([
    member("spec", true, "typeof spec"),
    member("adapters", needs.operations.some(isBroken), "Adapters"),
    member("handlers", false, handlers, [
      "For the operations that the next version no longer has. Write `undefined` for one whose adapter has `to`.",
    ]),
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
  // A choice for each operation would double the union each time, and `tsc` would then blame the wrong one.
  const choice = gone.length > 0 ? ` & (Names<"adapters", ${lost}> | Names<"handlers", ${lost}>)` : "";
  const usesNewer = needs.operations.length + events.length > 0;
  return sourceFile([
    [
      'import type * as server from "specbound/server";',
      ...(usesNewer ? [`import type { Operations as Newer } from ${quote(newerSchema)};`] : []),
      'import type { Operations } from "./schema.js";',
    ].join("\n"),
    `/** To the next newer version. An adapter is required where the diff finds a break, which its comment names. */
export type Adapters = ${usesNewer ? block(needs.operations.map(adapterOf)) : "Record<string, never>"};`,
    gone.length > 0 ? FOR_GONE : "",
    events.length > 0 ? FOR_EVENTS : "",
    `/** This version's entry in \`versions\`. The type parameters are those of \`Handlers\`. */
export type Version<Tables = server.Untyped, Additions = unknown, Tx = unknown> = ${entry}${choice};`,
    `export const spec: server.Spec<Operations> & { readonly "~version"?: ${quote(version)} } = ${documentLiteral(document)};`,
  ]);
}

const FOR_EVENTS = `/** Turns an event of the next version into one of this version, or into \`undefined\` to send none. */
type EventAdapter<Type> = (
  event: Extract<Newer[keyof Newer]["event"], { type: Type }>,
) => Extract<Operations[keyof Operations]["event"], { type: Type }> | undefined;`;

const FOR_GONE = `/** Nothing has compared an operation with the one that \`to\` names, so it needs both sides. */
type MovedAdapter<Id extends keyof Operations> = {
  [To in keyof Newer]: { readonly to: To } & server.AdapterFor<Operations[Id], Newer[To]>;
}[keyof Newer];
type Names<Member extends string, Id extends string> = { readonly [Key in Member]: Record<Id, unknown> };`;

const isBroken = ({ request, response }: OperationNeeds): boolean => request.length + response.length > 0;

function adapterOf(needs: OperationNeeds): string {
  const { operation, next, request, response } = needs;
  if (!next) {
    const advice = "The next version does not have it. Name its successor in `to`, or give it a handler.";
    return member(operation.id, false, `MovedAdapter<${quote(operation.id)}>`, [advice]);
  }
  const sides = `server.AdapterFor<Operations[${quote(operation.id)}], Newer[${quote(next.id)}]>`;
  return member(
    operation.id,
    isBroken(needs),
    block([
      member("request", request.length > 0, `${sides}["request"]`, request),
      member("response", response.length > 0, `${sides}["response"]`, response),
    ]),
  );
}
