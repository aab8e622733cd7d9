import { isObject } from "../json.js";
import type { Contract } from "../model.js";
import { createAssertions } from "./assertions.js";
import { fillDefaults } from "./defaults.js";
import { Outline } from "./outline.js";
import { TooCostly, withOneAllowance } from "./pattern/allowance.js";
import { createSchemaReader } from "./reader.js";
import { Report } from "./report.js";
import { Run } from "./run.js";
import { createSearch } from "./search.js";
import { type Scope, Shape } from "./shape.js";
import type { SchemaCompiler, SchemaIssue, Validator } from "./validator.js";

const VALID: readonly SchemaIssue[] = Object.freeze([]);

/**
 * Ajv compiles what each schema object asserts of a value. The descent into members and branches is ours:
 * Ajv compiles a whole graph at once, skips `__proto__`, and collects every issue of every branch or only one.
 */
export function createSchemaCompiler(contract: Pick<Contract, "document" | "dialect">): SchemaCompiler {
  const shared = { reader: createSchemaReader(contract), assertionOf: createAssertions(contract.dialect) };
  const scopes = {
    request: createScope({ ...shared, direction: "request" }),
    response: createScope({ ...shared, direction: "response" }),
    either: createScope({ ...shared, direction: "either" }),
  };
  const hasDefaults = createSearch(shared.reader, (part) => part.default !== undefined);
  return {
    reader: shared.reader,
    compile(
      schema,
      direction,
      { fillDefaults: fills = false, maxIssues = 20, maxDefaults = Number.POSITIVE_INFINITY } = {},
    ) {
      const shape = scopes[direction].shapeOf([schema]);
      const shapes = [shape];
      let mayFill: boolean | undefined;
      const validate: Validator = (value) => {
        const run = new Run();
        if (shape.accepts(value, run)) {
          mayFill ??= fills && shape.parts.some(hasDefaults);
          if (!mayFill) return VALID;
          const allowance = { left: maxDefaults };
          fillDefaults(shapes, value, run, allowance);
          if (allowance.left >= 0) return VALID;
          return [
            { path: [], message: `needs more than ${maxDefaults} default values: send fewer items at once` },
          ];
        }
        const report = new Report(Math.max(maxIssues, 1));
        shape.test(value, run, report);
        return report.issues;
      };
      return (value) => {
        try {
          return withOneAllowance(() => validate(value));
        } catch (error) {
          if (error instanceof TooCostly) return [{ path: [], message: error.message, undecided: true }];
          throw error;
        }
      };
    },
    outline: (schema) => new Outline([scopes.request.shapeOf([schema])]),
  };
}

/** A path of schemas leads to their shape. */
interface Entry {
  shape?: Shape;
  next?: Map<unknown, Entry>;
}

export function createScope(base: Omit<Scope, "shapeOf">): Scope {
  const root: Entry = {};
  const scope: Scope = {
    ...base,
    shapeOf(written) {
      const schemas = written.filter((schema) => schema !== undefined && schema !== true).map(bareTarget);
      let entry = root;
      for (const schema of schemas) {
        entry.next ??= new Map();
        const next = entry.next.get(schema) ?? {};
        entry.next.set(schema, next);
        entry = next;
      }
      entry.shape ??= new Shape(scope, schemas);
      return entry.shape;
    },
  };
  // Every plain reference to a schema shares that schema's shape.
  const bareTarget = (schema: unknown): unknown =>
    isObject(schema) && typeof schema.$ref === "string" && Object.keys(schema).length === 1
      ? base.reader.resolve(schema.$ref, schema)
      : schema;
  return scope;
}
