import type { Contract, Schema } from "../model.js";
import { createSchemaCompiler } from "../schema/compiler.js";
import type { SchemaCompiler, SchemaIssue, Validator } from "../schema/validator.js";

export const PART = { path: "path", query: "query", header: "headers", cookie: "cookies" } as const;

/** Judges the values of requests that pass through one version. */
interface RequestReader {
  readonly compiler: SchemaCompiler;
  /** Writes defaults into a valid value. */
  validate(schema: Schema, value: unknown): readonly SchemaIssue[];
  /** The value, or else another reading of its text, that the schema allows. */
  validReading(schema: Schema, value: unknown): unknown;
}

const readers = new WeakMap<Contract, RequestReader>();

export function readerOf(contract: Contract): RequestReader {
  const reader = readers.get(contract) ?? createReader(createSchemaCompiler(contract));
  readers.set(contract, reader);
  return reader;
}

function createReader(compiler: SchemaCompiler): RequestReader {
  const validators = new Map<Schema, Validator>();
  const validate: RequestReader["validate"] = (schema, value) => {
    const validator = validators.get(schema) ?? compiler.compile(schema, "request", { fillDefaults: true });
    validators.set(schema, validator);
    return validator(value);
  };
  return {
    compiler,
    validate,
    validReading: (schema, value) =>
      [value, ...otherReadings(value)].find((each) => validate(schema, each).length === 0),
  };
}

/** What else the same text on the wire stands for: `5` is also `"5"`, and a list of one. */
export function otherReadings(value: unknown): unknown[] {
  const items = [value].flat();
  if (items.some((item) => typeof item === "object")) return [];
  const texts = items.map(String);
  const typed = texts.map((text) =>
    /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$/.test(text) ? JSON.parse(text) : text,
  );
  return Array.isArray(value) ? [texts, typed] : [texts[0], typed[0], items, texts, typed];
}
