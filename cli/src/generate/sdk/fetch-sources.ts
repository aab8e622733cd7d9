import { resolve } from "node:path";
import { type Contract, quote } from "@specbound/contract";
import { hasNotice } from "../output.js";
import { block, docComment, sourceFile } from "../source-text.js";
import type { Catalogue } from "../types/catalogue.js";
import { CoreImports } from "./core-imports.js";
import { operationLiteral } from "./descriptor.js";
import { ReadOnlyDeclarations } from "./read-only.js";
import { SecurityDeclarations } from "./security.js";
import { originOf, serverLiteral } from "./servers.js";

/** Writes the module that has the type `paths`. */
export type PathTypes = (contract: Contract) => string;

/**
 * Loads openapi-typescript, if the SDK is to have a `./fetch` entry. Unless told otherwise, one that has it keeps it:
 * its users import that entry, whichever script or workflow generates next.
 */
export async function pathTypesFor(
  cwd: string,
  sdk?: string,
  asked?: boolean,
): Promise<PathTypes | undefined> {
  if (sdk === undefined || !(asked ?? hasNotice(resolve(cwd, sdk, "src/fetch.ts")))) return undefined;
  return (await import("./path-types.js")).pathTypes;
}

/** The modules of the SDK's `./fetch` entry, by their path in the package. */
export function fetchSources(
  catalogue: Catalogue,
  pathTypes: PathTypes,
  options = "options",
): Record<string, string> {
  const { contract } = catalogue;
  const core = new CoreImports();
  const security = new SecurityDeclarations(contract, core);
  const readOnly = new ReadOnlyDeclarations(catalogue, core);
  const operations = contract.operations.map(
    (each) =>
      `${quote(each.label)}: ${operationLiteral(catalogue, each, security.nameFor(each), readOnly, core)},`,
  );
  const server = serverLiteral(originOf(contract.document), contract.basePath);
  const doc = docComment({
    paragraphs: [
      `Makes an openapi-fetch client for ${contract.title}, with the credentials, retries and idempotency keys of \`createClient\`.`,
    ],
  });
  const factory = `export function createFetchClient(options: ${core.use("type ClientOptions")} = {}): Client<paths> ${block([`return connectFetch<paths>(${server}, described, ${options});`])}`;
  return {
    "src/paths.ts": sourceFile([pathTypes(contract)]),
    "src/fetch.ts": sourceFile([
      [IMPORTS, ...core.statements(), 'import type { paths } from "./paths.js";'].join("\n"),
      'export type { components, operations, paths, webhooks } from "./paths.js";',
      security.statements().join("\n"),
      readOnly.statement(),
      `const described = ${block(operations)};`,
      doc + factory,
    ]),
  };
}

const IMPORTS = `import type { Client } from "openapi-fetch";
import { connectFetch } from "./core/fetch-client.js";`;
