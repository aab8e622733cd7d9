import { type Key, listedValues, only, type Shape } from "./constraint.js";
import { accepts, includes } from "./holds.js";
import { memberFormulas } from "./members.js";

const tagsByShape = new WeakMap<Shape, ReadonlyMap<Key, readonly unknown[]>>();

/** The required properties of an object that can only have listed values, which is how unions tell shapes apart. */
export function tagsOf(shape: Shape): ReadonlyMap<Key, readonly unknown[]> {
  const known = tagsByShape.get(shape);
  if (known) return known;
  const tags = new Map<Key, readonly unknown[]>();
  const formulaOf = memberFormulas(shape.constraints);
  for (const { name, negated } of only(shape.constraints, "has")) {
    if (negated) continue;
    const formula = formulaOf(name);
    const lists = formula.shapes.map((each) => (each.type === "null" ? [null] : listedValues(each)));
    if (lists.includes(undefined)) continue;
    tags.set(
      name,
      lists.flat().filter((value) => accepts(formula, value) !== false),
    );
  }
  tagsByShape.set(shape, tags);
  return tags;
}

/** Whether the shapes of one type list different values, for themselves or for a tag. */
export function toldApart(left: Shape, right: Shape): boolean {
  if (disjoint(listedValues(left), listedValues(right))) return true;
  return (
    left.type === "object" &&
    [...tagsOf(left)].some(([name, tags]) => disjoint(tags, tagsOf(right).get(name)))
  );
}

function disjoint(left?: readonly unknown[], right?: readonly unknown[]): boolean {
  return left !== undefined && right !== undefined && !left.some((value) => includes(right, value));
}
