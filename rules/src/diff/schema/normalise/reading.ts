import { isObject, type JsonObject, type Located } from "@specbound/contract";
import { addsNull, allowsType, type Direction, isNever, typesOf } from "@specbound/contract/schema";
import {
  type Constraint,
  listedValues,
  type Shape,
  VALUE_TYPES,
  type ValueType,
} from "../logic/constraint.js";
import { ANYTHING, Formula, intersect, NOTHING, ofShapes } from "../logic/formula.js";
import { arrayConstraints } from "./arrays.js";
import { conditions } from "./conditions.js";
import { objectConstraints, omittedNames } from "./objects.js";
import { scalarConstraints } from "./scalars.js";
import type { Part, Source } from "./source.js";
import { unevaluatedConstraints } from "./unevaluated.js";
import { unions } from "./unions.js";

/**
 * A `sender` keeps to the properties that its schema declares, a `tolerant` receiver ignores those that it does
 * not know, and a `strict` one validates as the runtime does.
 */
export type Role = "sender" | "tolerant" | "strict";

/** All that applies to one value, which the branches of its unions and conditions are read within. */
export interface Place {
  readonly reading: Reading;
  readonly parts: readonly Part[];
  /** The parts here and further out. None is applied twice, which ends cycles. */
  readonly applied: ReadonlySet<JsonObject>;
  /** The `readOnly` properties of a request, or the `writeOnly` ones of a response. */
  readonly omitted: ReadonlyMap<string, Located>;
  /** Under `if` and `not`, `required` asks a question, also about an omitted property. */
  readonly isCondition: boolean;
}

const BRANCHING = ["anyOf", "oneOf", "not", "if", "dependentSchemas", "dependencies", "discriminator"];

/** Turns the schemas of one document into formulas, for one direction and one role. */
export class Reading {
  readonly strict: Reading;
  private readonly formulas = new Map<unknown, Formula>();

  constructor(
    readonly source: Source,
    readonly direction: Direction,
    readonly role: Role,
  ) {
    this.strict = role === "strict" ? this : new Reading(source, direction, "strict");
  }

  /** The values that all the schemas allow. The same schemas give the same formula. */
  formula(...written: readonly Located[]): Formula {
    const schemas = written.map((each) => this.source.unwrap(each));
    if (schemas.some(({ value }) => isNever(value))) return NOTHING;
    const objects = schemas.filter(({ value }) => isObject(value));
    const singles = objects.map((schema) => {
      const formula = this.formulas.get(schema.value) ?? this.create([schema]);
      this.formulas.set(schema.value, formula);
      return formula;
    });
    const [first = ANYTHING] = singles;
    if (singles.length < 2) return first;
    return first.derive(`with ${singles.map(({ id }) => id).join()}`, () => this.create(objects));
  }

  /** A further schema for the value at `outer`. */
  branch(schema: Located, outer: Place, isCondition = outer.isCondition): Formula {
    const parts = this.source.parts([schema]);
    const standsAlone = parts.every(
      ({ value }) => !outer.applied.has(value) && BRANCHING.every((keyword) => value[keyword] === undefined),
    );
    if (parts.length === 0 || (standsAlone && outer.omitted.size === 0 && !isCondition))
      return this.formula(schema);
    return this.create([this.source.unwrap(schema)], { ...outer, isCondition });
  }

  private create(schemas: readonly Located[], outer?: Place): Formula {
    const context = outer ? [outer.isCondition || "", ...outer.omitted.keys()].join(" ") : "";
    const written = { source: this.source, schemas, context };
    return new Formula({ kind: "schema", written }, () => this.unfold(schemas, outer), schemas[0]?.at);
  }

  private unfold(schemas: readonly Located[], outer?: Place): readonly Shape[] {
    const { reader } = this.source;
    const parts = this.source.parts(schemas).filter(({ value }) => !outer?.applied.has(value));
    if (!parts.some(({ value }) => addsNull(value, reader.dialect)))
      return this.shapesOf(parts, VALUE_TYPES, outer);
    const binding = reader.partsForNull(...schemas.map(({ value }) => value));
    const forNull = parts.filter(({ value }) => binding.includes(value));
    return [
      ...this.shapesOf(
        parts,
        VALUE_TYPES.filter((type) => type !== "null"),
        outer,
      ),
      ...this.shapesOf(forNull, ["null"], outer).map((shape) => ({ ...shape, parts })),
    ];
  }

  private shapesOf(parts: readonly Part[], wanted: readonly ValueType[], outer?: Place): readonly Shape[] {
    if (parts.some(({ value }) => isNever(value))) return [];
    const place: Place = {
      reading: this,
      parts,
      applied: new Set([...(outer?.applied ?? []), ...parts.map(({ value }) => value)]),
      omitted: new Map([...(outer?.omitted ?? []), ...omittedNames(this, parts)]),
      isCondition: outer?.isCondition ?? false,
    };
    const types = parts.map(({ value }) => typesOf(value, this.source.reader.dialect));
    const allows = (type: ValueType): boolean =>
      types.every((each) => allowsType(each, type === "number" ? "integer" : type));
    const common = parts.flatMap((part) => conditions(part, place));
    const shapes: readonly Shape[] = wanted
      .filter(allows)
      .map((type) => ({ type, parts, constraints: [...constraintsOf(type, place), ...common] }))
      .filter((shape) => listedValues(shape)?.length !== 0);
    const choices = parts.flatMap((part) => unions(part, place));
    return choices.length === 0 ? shapes : intersect([ofShapes(shapes), ...choices]);
  }
}

function constraintsOf(type: ValueType, place: Place): Constraint[] {
  const { dialect } = place.reading.source.reader;
  const own = place.parts.flatMap((part) => scalarConstraints(part, type, dialect));
  if (type !== "object" && type !== "array") return own;
  const members = type === "object" ? objectConstraints(place) : arrayConstraints(place);
  return [...own, ...members, ...place.parts.flatMap((part) => unevaluatedConstraints(part, type, place))];
}
