import { statedIn, subjectOf } from "../logic/alike.js";
import { type Constraint, listedValues, only, type Shape } from "../logic/constraint.js";
import { tagsOf, toldApart } from "../logic/tags.js";

const SAME_COMPONENT = 8;
const SAME_TAG = 2;

/**
 * Pairs the shapes of one type with their counterparts on the other side. This decides only how a difference is
 * told, not whether there is one.
 */
export function findPartners(sources: readonly Shape[], targets: readonly Shape[]): Map<Shape, Shape> {
  const [source, target] = [sources[0], targets[0]];
  if (source && target && sources.length === 1 && targets.length === 1) return new Map([[source, target]]);
  const scored = sources
    .flatMap((one) => {
      const isStated = statedIn(one.constraints);
      return targets.map((other) => ({ one, other, score: likeness(one, other, isStated) }));
    })
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score);
  const partners = new Map<Shape, Shape>();
  const taken = new Set<Shape>();
  for (const [index, { one, other, score }] of scored.entries()) {
    if (partners.has(one) || taken.has(other)) continue;
    // A shape that became a union of equally near ones has no single counterpart.
    if (sources.length === 1 && scored[index + 1]?.score === score) break;
    partners.set(one, other);
    taken.add(other);
  }
  return partners;
}

function likeness(one: Shape, other: Shape, isStated: ReturnType<typeof statedIn>): number {
  const named =
    one.variant?.name !== undefined && one.variant.name === other.variant?.name ? SAME_COMPONENT : 0;
  if (toldApart(one, other)) return named;
  const said = other.constraints.filter(({ op, origin }) => op !== "declares" && origin?.keyword !== "oneOf");
  const stated = (said.filter(isStated).length + 1) / (Math.max(said.length, one.constraints.length) + 1);
  if (one.type !== "object") return named + stated + Number(!listedValues(one) === !listedValues(other));
  const [mine, theirs] = [mentioned(one), mentioned(other)];
  const common = overlap(mine, theirs);
  if (common === 0 && mine.size + theirs.size > 0) return named;
  const tagged = [...tagsOf(one).keys()].some((name) => tagsOf(other).has(name)) ? SAME_TAG : 0;
  // A component's name and a tag leave no doubt, which spares reading the members.
  const resemblance = named > 0 && tagged > 0 ? 1 : overlap(outline(one), outline(other));
  return named + tagged + (stated + common) / 4 + resemblance;
}

const outlines = new WeakMap<Shape, ReadonlySet<string>>();

/** What a shape and its members speak of, which a rewrite leaves as it is. */
function outline(shape: Shape): ReadonlySet<string> {
  const subjects = (constraints: readonly Constraint[], prefix = ""): string[] =>
    constraints.map((each) => prefix + subjectOf(each));
  const known =
    outlines.get(shape) ??
    new Set([
      ...subjects(shape.constraints),
      ...only(shape.constraints, "member").flatMap(({ key, formula }) =>
        formula.shapes.flatMap(({ type, constraints }) => [
          `${key} ${type}`,
          ...subjects(constraints, `${key} ${type} `),
        ]),
      ),
    ]);
  outlines.set(shape, known);
  return known;
}

/** The share of their members that two sets have in common. */
function overlap(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  const common = [...left].filter((each) => right.has(each)).length;
  return common / Math.max(left.size + right.size - common, 1);
}

const namesByShape = new WeakMap<Shape, ReadonlySet<string>>();

/** The properties that an object's schemas declare. */
export function mentioned(shape: Shape): ReadonlySet<string> {
  const names =
    namesByShape.get(shape) ??
    new Set(
      only(shape.constraints, "declares").flatMap(({ names, borrowed }) => (borrowed ? [] : [...names])),
    );
  namesByShape.set(shape, names);
  return names;
}
