import { asObject, asString, type Located, parsePointer, valueAt } from "@specbound/contract";
import { type Discriminator, isSettled, openHeirs, readingsOf, valuesOf } from "@specbound/contract/schema";
import { statedIn } from "../logic/alike.js";
import { type Constraint, type Origin, only, type Shape } from "../logic/constraint.js";
import {
  all,
  constrain,
  type Formula,
  meet,
  not,
  ofShapes,
  oneOfValues,
  whereType,
} from "../logic/formula.js";
import { neighbours } from "../logic/neighbours.js";
import { toldApart } from "../logic/tags.js";
import type { Place } from "./reading.js";
import { originOf } from "./scalars.js";
import { listAt, type Part } from "./source.js";

/** Up to this many object shapes of an `anyOf` are also tried together. */
const MOST_JOINED = 5;

interface Branch {
  readonly schema: Located;
  /** What the discriminator asks of a value for this branch to be tried. */
  readonly selected: Formula[];
}

/** One formula for each union of a part: `oneOf`, `anyOf`, or the heirs that its discriminator chooses from. */
export function unions(part: Part, place: Place): Formula[] {
  const { value } = part;
  if (value.oneOf === undefined && value.anyOf === undefined) {
    const branches = heirs(part, place);
    return branches.length > 0 ? [ofShapes(branches.flatMap((branch) => shapesOf(branch, place)))] : [];
  }
  return (["oneOf", "anyOf"] as const).flatMap((keyword) => {
    const branches = branchesOf(part, keyword, place);
    if (branches.length === 0) return [];
    return ofShapes(keyword === "anyOf" ? atLeastOne(branches, place) : exactlyOne(branches, place));
  });
}

export function branchesOf(part: Part, keyword: "oneOf" | "anyOf", { reading, applied }: Place): Branch[] {
  const { reader } = reading.source;
  const schemas = listAt(part, keyword);
  const written = schemas.map(({ value }) => value);
  if (isSettled(reader, part.value, written, (each) => applied.has(each))) return [];
  const discriminates = keyword === "oneOf" || part.value.oneOf === undefined;
  const discriminator = discriminates ? reading.source.discriminator(part.value) : undefined;
  return schemas.map((schema) => ({
    schema,
    selected: discriminator ? [selection(discriminator, schema.value, originOf(part, "discriminator"))] : [],
  }));
}

/** The values for which a branch is tried. Without `defaultMapping`, one that has no tag tries them all. */
function selection({ property, choices, fallback }: Discriminator, schema: unknown, origin: Origin): Formula {
  const own = [...choices].filter(([, schemas]) => schemas.includes(schema)).map(([tag]) => tag);
  const takesTheRest = fallback === undefined ? own.length === 0 : schema === fallback;
  const others = [...choices.keys()].filter((tag) => !own.includes(tag));
  const formula = takesTheRest ? not(tagged(others)) : tagged(own, origin);
  const present: Constraint[] =
    fallback === undefined || takesTheRest ? [] : [{ op: "has", name: property, origin }];
  return whereType("object", [{ op: "member", key: property, formula, origin }, ...present]);
}

function tagged(tags: readonly string[], origin?: Origin): Formula {
  return oneOfValues(tags.flatMap(readingsOf), origin);
}

/** A parent that is used directly also applies the heir that its discriminator names. */
function heirs(part: Part, { reading, applied }: Place): Branch[] {
  const { source, role } = reading;
  const discriminator = openHeirs(source.reader, part.value, (each) => applied.has(each));
  if (!discriminator) return [];
  const { property, choices } = discriminator;
  const schemas = [...new Set([...choices.values()].flat())];
  const origin = originOf(part, "discriminator");
  const present = whereType("object", [{ op: "has", name: property, origin }]);
  const branches = schemas.map((value) => ({
    schema: { value, at: source.targets(value)[0]?.at ?? origin.at },
    selected: [present, selection(discriminator, value, origin)],
  }));
  // A sender names no heir that is yet to be written, or each new one would count as a break.
  const isListed = source.reader.parts(valueAt(part.value, ["properties", property])).some(valuesOf);
  const unnamed = not(tagged([...choices.keys()]));
  const formula =
    role === "sender" && !isListed ? all([oneOfValues([String(part.at.at(-1))]), unnamed]) : unnamed;
  const parent = whereType("object", [{ op: "member", key: property, formula, origin }]);
  return [...branches, { schema: { value: true, at: part.at }, selected: [parent] }];
}

function shapesOf({ schema, selected }: Branch, place: Place): Shape[] {
  const name = parsePointer(asString(asObject(schema.value).$ref) ?? "")?.at(-1);
  const { shapes } = all([place.reading.branch(schema, place), ...selected]);
  return shapes.map((shape) => ({ ...shape, variant: shape.variant ?? { name, at: schema.at } }));
}

/** The values that match a branch, as the runtime tells it. */
export function matching({ schema, selected }: Branch, place: Place): Formula {
  return all([place.reading.strict.branch(schema, place), ...selected]);
}

function atLeastOne(branches: readonly Branch[], place: Place): Shape[] {
  const shapes = branches.flatMap((branch) => shapesOf(branch, place));
  const objects = shapes.filter(({ type, joint }) => type === "object" && !joint);
  if (place.reading.role !== "sender" || objects.length > MOST_JOINED) return shapes;
  const pairs = objects.flatMap((one, index) =>
    objects.slice(index + 1).flatMap((other) => (toldApart(one, other) ? [] : meet(one, other))),
  );
  const together = objects.length > 2 && pairs.length >= objects.length ? [objects.reduce(meet)] : [];
  return [...shapes, ...[...pairs, ...together].map((shape) => ({ ...shape, joint: true }))];
}

function exactlyOne(branches: readonly Branch[], place: Place): Shape[] {
  const licence = place.reading.role === "sender" ? "any" : undefined;
  const exclusions = branches.map((branch): Constraint<"matches"> => {
    const { value: setting, at } = branch.schema;
    return {
      op: "matches",
      formula: matching(branch, place),
      negated: true,
      licence,
      origin: { keyword: "oneOf", setting, at },
    };
  });
  const shapes = branches.map((branch) => shapesOf(branch, place));
  const everyShape = shapes.flat();
  const branchOf = new Map(shapes.flatMap((own, index) => own.map((shape) => [shape, index])));
  return everyShape.map((shape) => {
    const others = [
      ...new Set(neighbours(shape, everyShape).flatMap((each) => branchOf.get(each) ?? [])),
    ].filter((index) => index !== branchOf.get(shape));
    const rivals = licence && shape.type === "object" ? others.flatMap((index) => shapes[index] ?? []) : [];
    return constrain(shape, [
      ...others.flatMap((index) => exclusions[index] ?? []),
      ...borrowed(shape, rivals, place),
    ]);
  });
}

/** A branch whose declared properties can never break a rival has values only by way of the rival's properties. */
function borrowed(shape: Shape, rivals: readonly Shape[], { applied }: Place): Constraint[] {
  if (rivals.length === 0) return [];
  const isStated = statedIn(shape.constraints);
  const own = new Set([
    ...only(shape.constraints, "declares").flatMap(({ names }) => [...names]),
    ...[...applied].flatMap(({ properties }) => Object.keys(asObject(properties))),
  ]);
  const isHarmless = (each: Constraint): boolean =>
    each.op === "declares" || (each.op === "member" && !own.has(String(each.key))) || isStated(each);
  return rivals
    .filter(({ type, constraints }) => type === "object" && constraints.every(isHarmless))
    .flatMap(({ constraints }) => only(constraints, "declares").map((each) => ({ ...each, borrowed: true })));
}
