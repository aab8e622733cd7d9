import type { JsonPath } from "../json.js";
import type { Schema } from "../model.js";
import type { Outline } from "./outline.js";
import type { SchemaReader } from "./reader.js";

/** `readOnly` properties are no part of a request, and `writeOnly` ones none of a response. */
export type Direction = "request" | "response";

export interface SchemaIssue {
  /** Where in the value. For a missing or unknown property, that property. */
  readonly path: JsonPath;
  readonly message: string;
  /** A pattern took too many steps, so the value is refused although it may be valid. */
  readonly undecided?: true;
}

/** Why the value is invalid; empty if it is valid. */
export type Validator = (value: unknown) => readonly SchemaIssue[];

export interface CompileOptions {
  /** Writes defaults into a valid value. Without it the validator never changes the value. */
  readonly fillDefaults?: boolean;
  /** A value is refused if its defaults would add more values to it than this, nested ones included. */
  readonly maxDefaults?: number;
  /** The search for issues ends at this many. 20 by default. */
  readonly maxIssues?: number;
}

/** Compiles the schemas of one document. The runtime and the diff's witnesses share it. */
export interface SchemaCompiler {
  readonly reader: SchemaReader;
  /** In the direction `"either"`, `readOnly` and `writeOnly` properties are allowed and not required. */
  compile(schema: Schema, direction: Direction | "either", options?: CompileOptions): Validator;
  /** What is needed to read text as a value of this schema, in a request. */
  outline(schema: Schema): Outline;
}
