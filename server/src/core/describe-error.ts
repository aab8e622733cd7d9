import { asObject } from "@specbound/contract";
import type { Call } from "./call.js";
import { redactKeys } from "./redact-keys.js";
import { withoutRequestValues } from "./request-values.js";
import { sqlStateOf, unwrapped } from "./to-api-error.js";

const MAX_MESSAGE = 1000;
const MAX_CAUSES = 3;
// The classes of SQLSTATE whose messages name only tables, columns, constraints and the like.
const WITHOUT_VALUES = /^(?!42601)(0[8A]|2[3-8BD]|3[BDF]|4[024]|5[3578])/;

/**
 * An error as it may be logged. Only these fields are kept, because libraries hang whole requests and rows on their
 * errors, and from the message go keys, what a database or parser quotes, and the values of `call`'s request.
 */
export function describeError(thrown: unknown, call?: Call, depth = 0): object {
  const error = unwrapped(thrown);
  const clean = (text: string): string => {
    const short = redactKeys(text).slice(0, MAX_MESSAGE);
    return call
      ? withoutRequestValues(short, call, short.length === MAX_MESSAGE, repeatsNames(error))
      : short;
  };
  if (!(error instanceof Error))
    return { message: typeof error === "string" ? clean(error) : "A value that is no Error was thrown." };
  const { code, table, column, constraint } = asObject(error);
  const message = clean(unquoted(error));
  const cause = error.cause ?? (error instanceof AggregateError ? error.errors[0] : undefined);
  return {
    type: error.name,
    code: typeof code === "string" ? clean(code) : undefined,
    message,
    ...(sqlStateOf(error) !== undefined && { table, column, constraint }),
    stack: [`${error.name}: ${message}`, ...framesOf(error)].join("\n"),
    cause: cause !== undefined && depth < MAX_CAUSES ? describeError(cause, call, depth + 1) : undefined,
  };
}

/** A handler may take a request's property names for columns. A violated constraint names only columns that exist. */
function repeatsNames(error: unknown): boolean {
  const state = sqlStateOf(error);
  return state === undefined
    ? asObject(error).name === "PrismaClientValidationError"
    : !state.startsWith("23");
}

function unquoted(error: Error): string {
  const message = String(error.message);
  const state = sqlStateOf(error);
  if (state === undefined)
    return message.replace(/Unexpected token '.*is not valid JSON|".*" is not valid JSON/s, "Not valid JSON");
  const { routine } = asObject(error);
  if (routine === "exec_stmt_raise" || routine === "exec_stmt_assert")
    return state === "25006" ? "The server is read-only." : "A database function raised an error.";
  return WITHOUT_VALUES.test(state) ? message : message.replace(/\s*["':\d].*/s, " …");
}

function framesOf({ stack, message }: Error): string[] {
  const lines = String(stack ?? "")
    .replace(String(message), "")
    .split("\n");
  return lines.filter((line) => /^\s+at /.test(line)).map(redactKeys);
}
