import { asArray, asObject, isObject, type JsonObject } from "../../json.js";
import { type JsonType, KEYWORD_OF } from "../dialect.js";
import { readDiscriminator } from "../discriminator.js";
import { NEVER, type SchemaReader } from "../reader.js";
import type { Run } from "../run.js";
import type { Check, Shape } from "../shape.js";
import type { Tags } from "./tags.js";
import { inheritance, unions } from "./unions.js";

/** A keyword that applies further schemas to the same value, depending on that value. */
export interface Branching {
  readonly check: Check;
  /** The branches that hold. `isValid` says that the value is known to pass the check. */
  taken(value: unknown, run: Run, isValid: boolean): readonly Shape[];
  /** Every branch that can hold. */
  branches(): readonly Shape[];
  /** For a union, of which one branch must hold: the types that it leaves possible; `undefined` for any. */
  types?(): readonly JsonType[] | undefined;
  /** The property that tells its branches apart, if there is one. */
  tags?(): Tags | undefined;
}

export function readBranchings(shape: Shape): Branching[] {
  return shape.parts.flatMap((part) => [
    ...unions(shape, part),
    ...inheritance(shape, part),
    ...(part.not === undefined || part === NEVER ? [] : [negation(shape, part)]),
    ...(part.if === undefined ? [] : [conditional(shape, part)]),
    ...dependentSchemas(shape, part),
  ]);
}

/** Whether any of these schema objects may apply to a value because the schema does. */
export function reaches(reader: SchemaReader, schema: unknown, parts: readonly JsonObject[]): boolean {
  for (const part of reach(reader, schema)) if (parts.includes(part)) return true;
  return false;
}

/** The schema objects that may be asked about a value because the schema is: its parts, branches and conditions. */
export function reachableParts(reader: SchemaReader, schema: unknown): JsonObject[] {
  return [...reach(reader, schema)];
}

function* reach(reader: SchemaReader, schema: unknown): Iterable<JsonObject> {
  const reached = new Set(reader.parts(schema));
  for (const part of reached) {
    yield part;
    const branches = [...asArray(part.oneOf), ...asArray(part.anyOf)];
    const parent = branches.length > 0 ? undefined : readDiscriminator(reader, part);
    const further = [
      ...branches,
      ...[...(parent?.choices.values() ?? [])].flat(),
      ...Object.values(asObject(part[KEYWORD_OF.dependentSchemas(part)])),
      ...[parent?.fallback, part.not, part.if, part.then, part.else],
    ];
    for (const each of reader.parts(...further)) reached.add(each);
  }
}

function negation(shape: Shape, part: JsonObject): Branching {
  return {
    check: (value, run, report) => {
      if (!shape.condition(part.not).accepts(value, run)) return true;
      report?.add('must not match the schema under "not"');
      return false;
    },
    taken: () => [],
    branches: () => [],
  };
}

function conditional(shape: Shape, part: JsonObject): Branching {
  let condition: Shape | undefined;
  const holds = (value: unknown, run: Run): boolean => {
    condition ??= shape.condition(part.if);
    return condition.accepts(value, run);
  };
  return {
    check: (value, run, report) => {
      const schema = holds(value, run) ? part.then : part.else;
      return schema === undefined || shape.branch(schema).test(value, run, report);
    },
    taken: (value, run) =>
      holds(value, run) ? [shape.condition(part.if), shape.branch(part.then)] : [shape.branch(part.else)],
    branches: () => [shape.branch(part.then), shape.branch(part.else)],
  };
}

function dependentSchemas(shape: Shape, part: JsonObject): Branching[] {
  return Object.entries(asObject(part[KEYWORD_OF.dependentSchemas(part)]))
    .filter(([, schema]) => !Array.isArray(schema))
    .map(([trigger, schema]) => {
      const applies = (value: unknown): boolean => isObject(value) && Object.hasOwn(value, trigger);
      return {
        check: (value, run, report) => !applies(value) || shape.branch(schema).test(value, run, report),
        taken: (value) => (applies(value) ? [shape.branch(schema)] : []),
        branches: () => [shape.branch(schema)],
      };
    });
}
