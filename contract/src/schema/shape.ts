import { asObject, type JsonObject, valueAt } from "../json.js";
import type { Assertion } from "./assertions.js";
import {
  addsNull,
  allowsType,
  commonTypes,
  type JsonType,
  restOf,
  tupleOf,
  typeOfValue,
  typesOf,
  valuesOf,
} from "./dialect.js";
import { type Branching, reaches, readBranchings } from "./keywords/branchings.js";
import { compileChecks } from "./keywords/checks.js";
import { compileMatcher, type Matcher } from "./pattern/matcher.js";
import { marksOmitted, NEVER, type SchemaReader } from "./reader.js";
import type { Report } from "./report.js";
import type { Run } from "./run.js";
import type { Direction } from "./validator.js";

/** What the shapes of one document and one direction share. */
export interface Scope {
  readonly reader: SchemaReader;
  readonly direction: Direction | "either";
  /** Whether someone asks a branch for the properties around it, so that `outer` must skip none. */
  readonly readsOuterNames?: boolean;
  assertionOf(schema: JsonObject): Assertion | undefined;
  /** The one shape for all of these schemas together. */
  shapeOf(schemas: readonly unknown[]): Shape;
}

const LONG_LIST = 8;
const CHARACTERS_IN_A_STEP = 32;

/** Whether the value passes. With a report it goes on after a failure, and says why. */
export type Check<Value = unknown> = (value: Value, run: Run, report?: Report) => boolean;

/**
 * Everything that applies to one place in a value, with `$ref` and `allOf` flattened. Nothing below it is
 * read or compiled until a value gets there, so the size of the document's graph costs nothing.
 */
export class Shape {
  readonly parts: readonly JsonObject[];
  readonly branchings: readonly Branching[];
  /** The names under `properties`. */
  readonly names: ReadonlySet<string>;
  /** Whether a property of this shape is no part of a message in this direction. */
  readonly omitted: boolean;
  readonly tupleLength: number;
  /** Whether it says nothing of the properties that it does not name. */
  readonly isOpen: boolean;
  /** The shape that judges null in this one's place, where `nullable` stands beside a composition. */
  readonly ofNull?: Shape;
  private readonly patterns: readonly (readonly [Matcher | undefined, unknown][])[];
  private readonly members = new Map<string, Shape>();
  /** The shapes of other properties, by the patterns that their names match. */
  private readonly others = new Map<string, Shape>();
  private readonly items: Shape[] = [];
  private readonly branches = new Map<unknown, Shape>();
  private readonly conditions = new Map<unknown, Shape>();
  /** The question under which the verdicts of `acceptsEach` are remembered. */
  private readonly ofEach = {};
  private check?: Check;
  private acceptsEmpty?: boolean;
  private asserted?: readonly Assertion[];
  private possible?: { readonly types: readonly JsonType[] | undefined };

  /**
   * `outer` is a shape that this one is a branch of. Its parts are not applied again, which ends cycles.
   * A condition (`if`, `not`) only asks about the value, so its `required` means what it says.
   */
  constructor(
    readonly scope: Scope,
    schemas: readonly unknown[],
    readonly outer?: Shape,
    readonly isCondition: boolean = false,
    read: SchemaReader["parts"] = scope.reader.parts,
  ) {
    const { dialect, partsForNull } = scope.reader;
    this.parts = read(...schemas).filter((part) => !outer?.applies(part));
    if (this.parts.some((part) => addsNull(part, dialect)))
      this.ofNull = new Shape(scope, schemas, outer, isCondition, partsForNull);
    this.names = new Set(this.parts.flatMap((part) => Object.keys(asObject(part.properties))));
    this.omitted = marksOmitted(this.parts, scope.direction);
    this.patterns = this.parts.map((part) =>
      Object.entries(asObject(part.patternProperties)).map(([text, schema]) => [
        compileMatcher(text),
        schema,
      ]),
    );
    this.tupleLength = this.parts.reduce((most, part) => Math.max(most, tupleOf(part).length), 0);
    this.branchings = readBranchings(this);
    this.isOpen = this.parts.every(
      (part) => (part.additionalProperties ?? part.patternProperties) === undefined,
    );
  }

  applies(part: JsonObject): boolean {
    return this.parts.includes(part) || (this.outer?.applies(part) ?? false);
  }

  /** The types that a valid value can have; `undefined` for any. */
  get types(): readonly JsonType[] | undefined {
    this.possible ??= { types: this.readTypes() };
    return this.possible.types;
  }

  /** What its parts assert of the value itself. */
  get assertions(): readonly Assertion[] {
    this.asserted ??= this.parts.flatMap((part) =>
      part === NEVER ? () => "is not allowed" : (this.scope.assertionOf(part) ?? []),
    );
    return this.asserted;
  }

  /** The shape of the property with this name. */
  member(name: string): Shape {
    const named = this.members.get(name);
    if (named) return named;
    const isNamed = this.names.has(name);
    const key = isNamed ? name : this.matches(name);
    const known = isNamed ? this.members : this.others;
    let shape = known.get(key);
    if (!shape) {
      shape = this.scope.shapeOf(this.parts.flatMap((part, index) => this.memberSchemas(part, index, name)));
      known.set(key, shape);
    }
    return shape;
  }

  item(index: number): Shape {
    const slot = Math.min(index, this.tupleLength);
    this.items[slot] ??= this.scope.shapeOf(this.parts.map((part) => tupleOf(part)[slot] ?? restOf(part)));
    return this.items[slot];
  }

  /** A further schema for the same value. */
  branch(schema: unknown): Shape {
    return this.isCondition
      ? this.condition(schema)
      : (this.branches.get(schema) ?? this.further(schema, false));
  }

  condition(schema: unknown): Shape {
    return this.conditions.get(schema) ?? this.further(schema, true);
  }

  /** Whether any part has a say on this property or item, in the sense of `unevaluatedProperties`. */
  evaluates(key: string | number): boolean {
    if (typeof key === "number")
      return this.parts.some((part) => (tupleOf(part)[key] ?? restOf(part)) !== undefined);
    if (this.isOpen) return this.names.has(key);
    return (
      this.names.has(key) ||
      this.parts.some((part) => part.additionalProperties !== undefined) ||
      this.matches(key) !== ""
    );
  }

  /** This shape and the branches of it that hold, each once. `isValid` says that the value is known to pass. */
  taken(value: unknown, run: Run, isValid: boolean, found: Shape[] = []): Shape[] {
    if (found.includes(this)) return found;
    found.push(this);
    for (const branching of this.branchings)
      for (const branch of branching.taken(value, run, isValid)) branch.taken(value, run, isValid, found);
    return found;
  }

  accepts(value: unknown, run: Run): boolean {
    this.check ??= compileChecks(this);
    const since = run.work++;
    if (typeof value === "string") run.work += Math.floor(value.length / CHARACTERS_IN_A_STEP);
    if (typeof value !== "object" && this.branchings.length === 0) return this.check(value, run);
    if (this.branchings.length > 0 && run.isEmptyObject(value)) {
      this.acceptsEmpty ??= this.check(value, run);
      return this.acceptsEmpty;
    }
    const known = run.recall(this, value);
    if (known !== undefined) return known;
    const verdict = this.check(value, run);
    run.remember(this, value, verdict, since);
    return verdict;
  }

  /** Whether it accepts each item. The lists in a union's branches often have the same items, and share the verdict. */
  acceptsEach(items: readonly unknown[], run: Run): boolean {
    const since = run.work;
    const isLong = items.length > LONG_LIST;
    const known = isLong ? run.recall(this.ofEach, items) : undefined;
    if (known !== undefined) return known;
    let index = 0;
    while (index < items.length && this.accepts(items[index], run)) index++;
    if (isLong) run.remember(this.ofEach, items, index === items.length, since);
    return index === items.length;
  }

  /** As `accepts`, and says why not. `key` is the value's place below the report's. */
  test(value: unknown, run: Run, report?: Report, key?: string | number): boolean {
    if (this.accepts(value, run)) return true;
    if (report && !report.full) this.check?.(value, run, key === undefined ? report : report.at(key));
    return false;
  }

  /**
   * A branch belongs to the nearest shape around it that changes its meaning. So the many ways to one schema
   * through unions of unions lead to one shape, and to one remembered verdict.
   */
  private further(schema: unknown, isCondition: boolean): Shape {
    const known = (host: Shape): Map<unknown, Shape> => (isCondition ? host.conditions : host.branches);
    let host: Shape | undefined = this;
    while (host && !reaches(this.scope.reader, schema, host.parts) && !host.lendsMembers()) host = host.outer;
    host ??= this.scope.shapeOf([]);
    const shape = known(host).get(schema) ?? new Shape(this.scope, [schema], host, isCondition);
    known(host).set(schema, shape);
    known(this).set(schema, shape);
    return shape;
  }

  private readTypes(): readonly JsonType[] | undefined {
    const { dialect } = this.scope.reader;
    const types = [
      ...this.parts.map((part) => typesOf(part, dialect) ?? valuesOf(part)?.map(typeOfValue)),
      ...this.branchings.map((each) => each.types?.()),
    ]
      .map((each) => each && [...new Set(each)])
      .reduce(commonTypes, undefined);
    const gainsNull =
      types && !types.includes("null") && this.ofNull && allowsType(this.ofNull.types, "null");
    return gainsNull ? [...types, "null"] : types;
  }

  /** Whether its properties matter to its branches, which do not require one that it omits. */
  private lendsMembers(): boolean {
    const { reader, direction, readsOuterNames } = this.scope;
    if (readsOuterNames && this.names.size > 0) return true;
    const members = this.parts.flatMap((part) => [
      ...Object.values(asObject(part.properties)),
      ...Object.values(asObject(part.patternProperties)),
      part.additionalProperties,
    ]);
    return marksOmitted(reader.parts(...members), direction);
  }

  /** Which patterns the name matches, as a key. */
  private matches(name: string): string {
    let key = "";
    if (this.isOpen) return key;
    let place = 0;
    for (const patterns of this.patterns) {
      for (const [pattern] of patterns) {
        place++;
        if (pattern?.test(name)) key += `${place},`;
      }
    }
    return key;
  }

  private memberSchemas(part: JsonObject, index: number, name: string): unknown[] {
    const matched = this.patterns[index]?.filter(([pattern]) => pattern?.test(name)) ?? [];
    const declared = valueAt(part, ["properties", name]);
    const schemas = [...(declared === undefined ? [] : [declared]), ...matched.map(([, schema]) => schema)];
    return schemas.length > 0 || part.additionalProperties === undefined
      ? schemas
      : [part.additionalProperties];
  }
}
