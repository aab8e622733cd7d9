import { Ajv, type ErrorObject } from "ajv";
import type { JsonObject } from "../json.js";
import type { Dialect } from "../model.js";
import { isMultipleOf } from "./decimal.js";
import { boundsOf, type JsonType, typesOf } from "./dialect.js";
import { hasDuplicates, ValueMap } from "./equality.js";
import { FORMATS } from "./formats.js";
import { compileMatcher } from "./pattern/matcher.js";
import type { Run } from "./run.js";

/** What is wrong with the value itself, leaving its members aside; `undefined` if nothing is. */
export type Assertion = (value: unknown, run: Run) => string | undefined;

type Fault<Setting, Value> = (setting: Setting) => (value: Value) => string | undefined;

const COUNTS = ["minLength", "maxLength", "minItems", "maxItems", "minProperties", "maxProperties"];
const LISTED_VALUES = 12;

const oneOfValues: Fault<readonly unknown[], unknown> = (values) => {
  const allowed = new ValueMap<true>();
  for (const value of values) allowed.set(value, true);
  const message = mustBeOneOf(values);
  return (value) => (allowed.get(value) ? undefined : message);
};

const multiple: Fault<number, number> = (step) => (value) =>
  isMultipleOf(value, step) ? undefined : `must be a multiple of ${step}`;

const matching: Fault<string, string> = (pattern) => {
  const expression = compileMatcher(pattern);
  if (!expression) return () => `cannot be checked: the pattern ${pattern} is not a valid regular expression`;
  return (value) => (expression.test(value) ? undefined : `must match the pattern ${pattern}`);
};

const LONG_TEXT = 1000;

// Ajv's own divide in binary, compare with each value in turn, and throw on a property named `valueOf`.
const REPLACED = [
  { keyword: "enum", fault: oneOfValues },
  { keyword: "const", fault: (value: unknown) => oneOfValues([value]) },
  { keyword: "multipleOf", type: "number", fault: multiple },
  { keyword: "pattern", type: "string", fault: matching },
] as const;

/** Compiles the assertions of one schema object with Ajv. Schemas that assert the same share one function. */
export function createAssertions(dialect: Dialect): (schema: JsonObject) => Assertion | undefined {
  const compiled = new Map<string, Assertion | undefined>([["{}", undefined]]);
  const bySchema = new WeakMap<JsonObject, Assertion | undefined>();
  let ajv: Ajv | undefined;
  const compile = (schema: JsonObject): Assertion | undefined => {
    const keywords = assertedKeywords(schema, dialect);
    const key = JSON.stringify(keywords);
    if (compiled.has(key)) return compiled.get(key);
    ajv ??= createAjv();
    const { uniqueItems, ...forAjv } = keywords;
    const validate = ajv.compile(forAjv);
    // Each is worded once, since in a union most branches fail.
    const faults = new Map<string | undefined, string>([
      ["type", mustBeOfType(typesOf(schema, dialect) ?? [])],
    ]);
    const judge: Assertion = (value, run) => {
      if (validate(value)) {
        const repeats = uniqueItems && Array.isArray(value) && hasDuplicates(value, run);
        return repeats ? "must not have duplicate items" : undefined;
      }
      const error = validate.errors?.[0];
      return faults.get(error?.keyword) ?? faults.set(error?.keyword, describe(error)).get(error?.keyword);
    };
    // A refusal comes back to the value to word its issue, and a pattern can be costly on a long text.
    const assertion: Assertion = (value, run) => {
      if (typeof value !== "string" || value.length < LONG_TEXT) return judge(value, run);
      const finding = run.recallOfScalar<{ fault?: string }>(judge, value) ?? { fault: judge(value, run) };
      run.rememberOfScalar(judge, value, finding);
      return finding.fault;
    };
    compiled.set(key, assertion);
    return assertion;
  };
  return (schema) => {
    if (!bySchema.has(schema)) bySchema.set(schema, compile(schema));
    return bySchema.get(schema);
  };
}

/** The keywords in one dialect for Ajv. Malformed ones are left out: lint reports them. */
function assertedKeywords(schema: JsonObject, dialect: Dialect): JsonObject {
  const { format, multipleOf, pattern } = schema;
  const keywords = {
    type: typesOf(schema, dialect),
    const: schema.const,
    enum: Array.isArray(schema.enum) ? schema.enum : undefined,
    format: typeof format === "string" && Object.hasOwn(FORMATS, format) ? format : undefined,
    multipleOf: typeof multipleOf === "number" && multipleOf > 0 ? multipleOf : undefined,
    pattern: typeof pattern === "string" ? pattern : undefined,
    uniqueItems: schema.uniqueItems === true || undefined,
    ...boundsOf(schema),
  };
  const counts = COUNTS.filter((name) => typeof schema[name] === "number").map((name) => [
    name,
    schema[name],
  ]);
  return Object.fromEntries([
    ...Object.entries(keywords).filter(([, each]) => each !== undefined),
    ...counts,
  ]);
}

function createAjv(): Ajv {
  const ajv = new Ajv({
    meta: false,
    validateSchema: false,
    strict: false,
    strictNumbers: true,
    formats: FORMATS,
    code: { optimize: false },
  });
  for (const { fault, ...definition } of REPLACED) {
    ajv.removeKeyword(definition.keyword).addKeyword({
      ...definition,
      compile: (setting) => {
        // Ajv calls a keyword only for values of its `type`, and the setting was checked above.
        const find = (fault as Fault<unknown, unknown>)(setting);
        const validate: { (value: unknown): boolean; errors?: Partial<ErrorObject>[] } = (value) => {
          const message = find(value);
          if (message !== undefined) validate.errors = [{ message }];
          return message === undefined;
        };
        return validate;
      },
    });
  }
  return ajv;
}

function describe(error: ErrorObject | undefined): string {
  if (error?.keyword === "format") return `must be a valid ${error.params.format}`;
  return error?.message?.replace("NOT", "not") ?? "is not valid";
}

export function mustBeOfType(types: readonly JsonType[]): string {
  const names = types.map((type) => (type === "null" ? type : `${/^[aio]/.test(type) ? "an" : "a"} ${type}`));
  return names.length === 0 ? "is not allowed" : `must be ${names.join(" or ")}`;
}

export function mustBeOneOf(values: readonly unknown[]): string {
  if (values.length === 0) return "is not allowed";
  const listed = values.slice(0, LISTED_VALUES).map((each) => JSON.stringify(each));
  const rest = values.length > LISTED_VALUES ? ` or ${values.length - LISTED_VALUES} more` : "";
  return `must be ${values.length > 1 ? "one of " : ""}${listed.join(", ")}${rest}`;
}
