import type { JsonPath } from "../json.js";
import type { Schema } from "../model.js";

/** `readOnly` properties are no part of a request, and `writeOnly` ones none of a response. */
export type Direction = "request" | "response";

export interface SchemaIssue {
  /** Where in the value. For a missing or unknown property, that property. */
  readonly path: JsonPath;
  readonly message: string;
}

/** Why the value is invalid; empty if it is valid. */
export type Validator = (value: unknown) => readonly SchemaIssue[];

/** Compiles the schemas of one document. The runtime and the diff's witnesses share it. */
export interface SchemaCompiler {
  /** With `fillDefaults` the validator writes defaults into the value; otherwise it never changes it. */
  compile(schema: Schema, direction: Direction, options?: { readonly fillDefaults?: boolean }): Validator;
}
