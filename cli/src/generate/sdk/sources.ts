import { type MethodTree, methodTree, propertyKey } from "@specbound/contract";
import { receivedEventType } from "../event-types.js";
import { describeOperation } from "../operation-parts.js";
import { block, docComment, sourceFile } from "../source-text.js";
import { type Catalogue, declareTypes } from "../types/catalogue.js";
import { after, printType } from "../types/print.js";
import { CoreImports } from "./core-imports.js";
import { methodExpression } from "./descriptor.js";
import { errorCodeType } from "./error-codes.js";
import { ReadOnlyDeclarations } from "./read-only.js";
import { SecurityDeclarations } from "./security.js";
import { originOf, serverLiteral } from "./servers.js";
import { signature } from "./signature.js";
import { webhooksSource } from "./webhooks-source.js";

/** A member of the client: its type with the doc comment, and the expression that makes it. */
interface Member {
  readonly doc: string;
  readonly type: string;
  readonly value: string;
}

/** The SDK's generated modules, by their path in the package. `options` is the expression for the client's. */
export function sdkSources(catalogue: Catalogue, options = "options"): Record<string, string> {
  const { contract } = catalogue;
  const types = declareTypes(catalogue, "client");
  const tree = methodTree(contract.operations);
  const core = new CoreImports();
  const security = new SecurityDeclarations(contract, core);
  const readOnly = new ReadOnlyDeclarations(catalogue, core);

  const namespace = ({ members }: MethodTree, path: string): Member => {
    const printed = [...members].map(([name, each]) => ({
      key: propertyKey(name),
      ...member(each, `${path} ${name}`),
    }));
    return {
      doc: "",
      type: block(printed.map(({ key, doc, type }) => `${doc}readonly ${key}: ${type};`)),
      value: block(printed.map(({ key, value }) => `${key}: ${value},`)),
    };
  };
  const member = (node: MethodTree, path: string): Member => {
    const { operation, members } = node;
    if (!operation) return namespace(node, path);
    const doc = docComment(describeOperation(operation));
    const type = signature(catalogue, types, core, operation, path);
    const value = methodExpression(catalogue, operation, security.nameFor(operation), readOnly, core);
    if (members.size === 0) return { doc, type, value };
    const below = namespace(node, path);
    return { doc, type: `(${type}) & ${below.type}`, value: core.call("withMembers", value, below.value) };
  };

  const client = namespace(tree, "");
  const isEmpty = tree.members.size === 0;
  const server = serverLiteral(originOf(contract.document), contract.basePath);
  const body = [
    ...(isEmpty ? [] : [`const operation = ${core.call("connect", server, options)};`]),
    `return ${client.value};`,
  ];
  const factory = `export function createClient(${isEmpty ? "_" : ""}options: ${core.use("type ClientOptions")} = {}): ApiClient ${block(body)}`;
  const codes = after("export type ApiErrorCode =", printType(errorCodeType(catalogue), types.response));
  const event =
    catalogue.events.length > 0 && types.declare("WebhookEvent", receivedEventType(catalogue), types.event);
  return {
    "src/schema.ts": sourceFile([
      ...types.declarations,
      `/** Every \`code\` that an \`ApiError\` can have. */\n${codes}`,
    ]),
    "src/client.ts": sourceFile([
      core.statements().join("\n"),
      `export type ApiClient = ${isEmpty ? "Record<never, never>" : client.type};`,
      security.statements().join("\n"),
      readOnly.statement(),
      docComment({ paragraphs: [`Makes a client for ${contract.title}.`] }) + factory,
    ]),
    "src/index.ts": sourceFile([
      INDEX,
      laterExports(types.declarations, event ? [...LATER, ...FOR_WEBHOOKS] : LATER),
      event ? 'export { verifyWebhook } from "./webhooks.js";' : "",
    ]),
    ...(event && { "src/webhooks.ts": webhooksSource(event) }),
  };
}

type CoreExport = readonly [name: string, module: string, kind: "type" | "value"];

const LATER: readonly CoreExport[] = [
  ["StreamEvent", "items", "type"],
  ["WithResponses", "results", "type"],
  ["StreamCall", "streams", "type"],
];
const FOR_WEBHOOKS: readonly CoreExport[] = [
  ["WebhookOptions", "webhooks", "type"],
  ["WebhookError", "webhooks", "value"],
];

/** A schema of the same name goes first, as it did before the SDK had these. */
function laterExports(declarations: readonly string[], exports: readonly CoreExport[]): string {
  return exports
    .filter(([name]) => !declarations.some((each) => each.includes(`export type ${name} =`)))
    .map(
      ([name, module, kind]) =>
        `export ${kind === "type" ? "type " : ""}{ ${name} } from "./core/${module}.js";`,
    )
    .join("\n");
}

const INDEX = `// With this first, the SDK's own code stands together in a bundle, which then compresses better.
import "openapi-fetch";
import { ApiError as AnyApiError, type ApiErrorWith } from "./core/errors.js";
import type { FailureOf } from "./core/results.js";
import type { ApiErrorCode } from "./schema.js";

export { type ApiClient, createClient } from "./client.js";
export type { ApiCall } from "./core/call.js";
export { ConnectionError, TimeoutError, type ValidationIssue } from "./core/errors.js";
export type { CallResult, RateLimitState } from "./core/metadata.js";
export type { CallOptions, ClientOptions } from "./core/options.js";
export type { PagedCall } from "./core/pages.js";
export * from "./schema.js";

/** The server answered, and not with a success. Given the type of a method, \`status\` narrows \`body\`. */
export type ApiError<Method = unknown> = ApiErrorWith<ApiErrorCode> & FailureOf<Method>;
// The codes and bodies are the spec's promise about the server, which no check here could keep.
export const ApiError: new <Method = unknown>(response: Response, body?: unknown) => ApiError<Method> =
  AnyApiError as never;`;
