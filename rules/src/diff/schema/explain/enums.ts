import type { JsonPath } from "@specbound/contract";
import { statedIn } from "../logic/alike.js";
import { type Constraint, listedValues, only, type Shape } from "../logic/constraint.js";
import { accepts, fits, includes } from "../logic/holds.js";
import type { Difference, Pair, Pass } from "./difference.js";
import { acceptsAsText } from "./text.js";
import { list, quote } from "./wording.js";

/** Whether both sides list values, be it in `enum`, in `const` or in a union of them. */
export function isEnum(source: Shape, targets: readonly Shape[]): boolean {
  return source.type !== "null" && listedValues(source) !== undefined && targets.some(listedValues);
}

export function enumDifferences(
  sources: readonly Shape[],
  targets: readonly Shape[],
  { source, target }: Pair,
  { narrows, breaks, text }: Pass,
): Difference[] {
  const valuesIn = (shapes: readonly Shape[]): unknown[] => [
    ...new Set(
      shapes.flatMap((shape) => listedValues(shape)?.filter((each) => fits(shape, each) !== false) ?? []),
    ),
  ];
  const refused = valuesIn(sources).filter(
    (value) => !accepts(target, value) && !(text && acceptsAsText(target, value)),
  );
  if (refused.length === 0) return [];
  const listed = targets.flatMap(inEveryList);
  const about = (values: readonly unknown[]): Omit<Difference, "kind" | "message"> => ({
    outcome: { sure: accepts(target, values[0]) === false, value: values[0] },
    sourceAt: placeOf(sources, targets, values[0]),
    targetAt: targets.length === 1 ? only(targets[0]?.constraints ?? [], "values")[0]?.origin?.at : undefined,
  });
  const quoted = (values: readonly unknown[]): string => list(values.map(quote), "or");

  // A value that the target lists as well is refused by something else, and a client would not take that for a new one.
  const unlisted = refused.filter((value) => !includes(listed, value));
  const hindered = refused.filter((value) => includes(listed, value));
  const keepsNone = source.shapes.every(
    (shape) => shape.type === "null" || listedValues(shape)?.every((each) => !accepts(target, each)),
  );
  // Clients choose a branch by its tag, so one that comes under another name is a shape they do not know.
  const isTag = sources.some(({ constraints }) =>
    constraints.some(({ origin }) => origin?.keyword === "discriminator"),
  );
  const dropped = isTag ? listed.filter((value) => !accepts(source, value)) : [];
  const differences: Difference[] = [];
  if (hindered.length > 0) {
    const message = `${narrows ? "can no longer be" : "can now be"} ${quoted(hindered)}`;
    differences.push({
      ...about(hindered),
      kind: narrows ? "constraint-tightened" : "constraint-relaxed",
      message,
    });
  }
  if (unlisted.length === 0) return differences;
  if (narrows)
    differences.push({
      ...about(unlisted),
      kind: "enum-value-removed",
      message: `can no longer be ${quoted(unlisted)}`,
    });
  else if ((keepsNone || dropped.length > 0) && breaks)
    differences.push({
      ...about(unlisted),
      kind: "constraint-relaxed",
      message: `is now ${quoted(unlisted)} instead of ${quoted(keepsNone ? listed : dropped)}`,
    });
  else
    differences.push({
      ...about(unlisted),
      kind: "enum-value-added",
      message: `can now be ${quoted(unlisted)}`,
    });
  return differences;
}

/** Under `allOf` a shape can have several lists. */
function inEveryList(shape: Shape): readonly unknown[] {
  const others = listsOf(shape).slice(1);
  return listedValues(shape)?.filter((each) => others.every(({ values }) => includes(values, each))) ?? [];
}

function listsOf({ constraints }: Shape): Constraint<"values">[] {
  return only(constraints, "values").filter(({ negated }) => !negated);
}

/** Where the value is listed, and at best in a list that the other side does not have. */
function placeOf(sources: readonly Shape[], targets: readonly Shape[], value: unknown): JsonPath | undefined {
  const isUnchanged = statedIn(targets.flatMap(listsOf));
  const lists = sources.flatMap(listsOf).filter(({ values }) => values.includes(value));
  const origin = (lists.find((each) => !isUnchanged(each)) ?? lists[0])?.origin;
  return origin?.keyword === "enum" && Array.isArray(origin.setting)
    ? [...origin.at, origin.setting.indexOf(value)]
    : origin?.at;
}
