import type { Contract, Operation } from "@specbound/contract";
import { createResponseFilters, createSchemaCompiler } from "@specbound/contract/schema";
import type { WholeReply } from "../../core/message.js";
import { bodyLimit } from "./body/body.js";
import type { Context } from "./context.js";
import { type RequestLimits, resolveLimits } from "./limits.js";
import { withHeaderSpellings } from "./parameters/header-spellings.js";
import { compileRequest, type RequestReader } from "./request.js";
import {
  compileFilter,
  compileResponse,
  type ResponseFilter,
  type ResponseWriter,
} from "./response/response.js";
import { filterStored } from "./response/stored.js";

export type { RequestLimits, RequestReader, ResponseWriter };

export interface ValidationOptions {
  readonly limits?: Partial<RequestLimits>;
  readonly validator?: "ajv" | "express-openapi-validator";
  /** Whether a response that breaks the spec is an error. */
  readonly checkResponses: boolean;
  /** Whether a response keeps only the properties that its schema declares. */
  readonly stripUndeclared?: boolean;
}

/** Reads requests and writes responses as the contract says. Each operation is compiled on its first use. */
export interface Validation {
  readonly limits: RequestLimits;
  /** What to pass to `readBody` for this operation. */
  bodyLimit(operation: Operation): number;
  request(operation: Operation): RequestReader;
  /** `check` overrules the option `checkResponses`. */
  response(operation: Operation, check?: boolean): ResponseWriter;
  filter(operation: Operation): ResponseFilter;
  /** Filters a response that was stored before there was a filter. */
  stored(operation: Operation, reply: WholeReply): WholeReply;
}

export function createValidation(contract: Contract, options: ValidationOptions): Validation {
  const { validator = "ajv", checkResponses, stripUndeclared = false } = options;
  if (validator !== "ajv" && validator !== "express-openapi-validator")
    throw new TypeError(
      `validator must be "ajv" or "express-openapi-validator", not ${JSON.stringify(validator)}.`,
    );
  if (typeof stripUndeclared !== "boolean")
    throw new TypeError(`stripUndeclared must be true or false, not ${JSON.stringify(stripUndeclared)}.`);
  const filters = createResponseFilters(contract, { stripUndeclared });
  const limits = resolveLimits(options.limits);
  const context: Context = {
    compiler: createSchemaCompiler(contract),
    limits,
    credentials: credentialsOf(contract),
  };
  const filtering = new Map<Operation, ResponseFilter>();
  return {
    limits,
    bodyLimit: (operation) => bodyLimit(operation, limits),
    stored: (operation, reply) => filterStored(operation, filters, reply),
    request(operation) {
      let read: RequestReader | undefined;
      return (request, pathValues, witness) => {
        read ??= withHeaderSpellings(
          operation,
          validator === "ajv"
            ? compileRequest(operation, context)
            : throughAdapter(contract, operation, context),
        );
        return read(request, pathValues, witness);
      };
    },
    filter(operation) {
      const filter = filtering.get(operation) ?? compileFilter(operation, context, filters);
      filtering.set(operation, filter);
      return filter;
    },
    response(operation, check = checkResponses) {
      let write: ResponseWriter | undefined;
      return (result) => {
        write ??= compileResponse(operation, context, {
          check,
          strip: stripUndeclared,
          filters,
        });
        return write(result);
      };
    },
  };
}

function throughAdapter(contract: Contract, operation: Operation, context: Context): RequestReader {
  const loading = import("./adapter/express-openapi-validator.js").then(({ compileWithAdapter }) =>
    compileWithAdapter(contract, operation, context),
  );
  return async (...input) => (await loading)(...input);
}

function credentialsOf({ schemes }: Contract): Context["credentials"] {
  const names = {
    header: new Set(["authorization", "proxy-authorization", "cookie"]),
    query: new Set<string>(),
    cookie: new Set<string>(),
  };
  for (const { carrier } of schemes.values()) if (carrier) names[carrier.in].add(carrier.name);
  return names;
}
