import type { Tool } from "@modelcontextprotocol/server";
import {
  asString,
  type BodyChoice,
  type Contract,
  type JsonObject,
  type Operation,
  onlyReads,
  type Parameter,
  parametersOf,
  requestChoice,
  toolNamesOf,
  uploadedFiles,
} from "@specbound/contract";
import { createSchemaCompiler, createSchemaReader, type SchemaReader } from "@specbound/contract/schema";
import { isStructure } from "../../policies/validation/text/styles.js";
import { isReservedHeader, queryCredentials } from "./connection.js";
import { inputSchemaOf } from "./input-schema.js";

/** What a tool's arguments are made of. */
export interface ToolInput {
  readonly parameters: readonly (Parameter & { readonly isStructure: boolean })[];
  readonly body?: BodyChoice & {
    readonly required: boolean;
    /** The schemas of a multipart body that stand for files. */
    readonly files: ReadonlySet<JsonObject>;
  };
  readonly reader: SchemaReader;
}

export interface OperationTool {
  readonly operation: Operation;
  readonly input: ToolInput;
  /** Its entry in `tools/list`. */
  readonly listing: Tool;
  /** All that it can be called by. */
  readonly names: readonly string[];
}

export function toolsOf(contract: Contract, operations: readonly Operation[]): OperationTool[] {
  const inputOf = inputReader(contract);
  const served = new Set(operations);
  const unserved = contract.operations.filter((each) => each.mcp && !served.has(each));
  return [...toolNamesOf(operations, unserved)].map(([operation, { listed, alias }]) => {
    const input = inputOf(operation);
    return { operation, input, listing: listingOf(listed, operation, input), names: [listed, alias] };
  });
}

function listingOf(name: string, operation: Operation, input: ToolInput): Tool {
  const { method, label, definition, deprecated } = operation;
  const title = asString(definition.summary);
  const readOnly = onlyReads(operation);
  return {
    name,
    title,
    description: [deprecated && "Deprecated.", title, asString(definition.description)?.trim(), label]
      .filter(Boolean)
      .join("\n\n"),
    inputSchema: inputSchemaOf(input),
    annotations: {
      readOnlyHint: readOnly,
      destructiveHint: !readOnly && method !== "POST",
      idempotentHint: readOnly || method === "PUT" || method === "DELETE",
    },
  };
}

function inputReader(contract: Contract): (operation: Operation) => ToolInput {
  const reader = createSchemaReader(contract);
  const compiler = createSchemaCompiler(contract);
  const secretNames = queryCredentials(contract);
  const isArgument = ({ in: location, name }: Parameter): boolean =>
    location === "header"
      ? !isReservedHeader(contract, name)
      : location === "path" || (location === "query" && !secretNames.has(name));

  return (operation) => {
    const all = [
      ...parametersOf(operation).filter(isArgument),
      ...(operation.idempotency ? [idempotencyKey(operation)] : []),
    ];
    // A path may use one name twice, and a designer may have declared the idempotency key.
    const parameters = [...new Map(all.map((each) => [`${each.in} ${each.name}`, each])).values()];
    const choice = requestChoice(reader, operation);
    return {
      parameters: parameters.map((each) => ({
        ...each,
        isStructure: isStructure(compiler.outline(each.schema)),
      })),
      body: choice && {
        ...choice,
        required: operation.requestBody?.required ?? false,
        files: new Set(uploadedFiles(reader, choice.content)),
      },
      reader,
    };
  };
}

// The caller makes the key, because only the caller knows whether a call is a retry.
function idempotencyKey({ idempotency, at }: Operation): Parameter {
  const description =
    "A new unique value, such as a UUID, for each action. Send the same one to retry that action safely.";
  return {
    name: "idempotency-key",
    in: "header",
    required: idempotency === "required",
    style: "simple",
    explode: false,
    schema: { type: "string", minLength: 1, maxLength: 255 },
    definition: { description },
    schemaAt: at,
    at,
  };
}
