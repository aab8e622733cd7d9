import { isObject, setMember } from "../json.js";
import { isBytes } from "./dialect.js";
import type { Run, Shape } from "./shape.js";

type Default = readonly [name: string, value: unknown];

const defaultsByShape = new WeakMap<Shape, readonly Default[]>();
const mayDefaultByShape = new WeakMap<Shape, boolean>();

/** Writes the defaults of absent properties into a valid value, those of the branches that it took included. */
export function fillDefaults(shapes: readonly Shape[], value: unknown, run: Run): void {
  if (typeof value !== "object" || value === null || isBytes(value)) return;
  // Finding the branches again costs as much as validating, so it is spared where nothing could come of it.
  if (!shapes.some(mayDefault) && !Object.values(value).some((member) => typeof member === "object")) return;
  const taken: Shape[] = [];
  for (const shape of shapes) if (!taken.includes(shape)) shape.taken(value, run, taken);
  if (Array.isArray(value)) {
    value.forEach((item, index) => {
      if (typeof item === "object")
        fillDefaults(
          taken.map((shape) => shape.item(index)),
          item,
          run,
        );
    });
  } else if (isObject(value)) {
    for (const name of Object.keys(value)) {
      const member = value[name];
      if (typeof member === "object")
        fillDefaults(
          taken.map((shape) => shape.member(name)),
          member,
          run,
        );
    }
    for (const shape of taken) {
      for (const [name, preset] of defaultsOf(shape))
        if (!Object.hasOwn(value, name)) setMember(value, name, copy(preset));
    }
  }
}

/** The shape's default, with the defaults inside it filled in. One that breaks its own schema is ignored. */
export function defaultOf(shape: Shape): unknown {
  const written = shape.parts.find((part) => part.default !== undefined)?.default;
  if (written === undefined || shape.omitted || !shape.accepts(written, { visits: 0 })) return undefined;
  const value = copy(written);
  fillDefaults([shape], value, { visits: 0 });
  return value;
}

function defaultsOf(shape: Shape): readonly Default[] {
  let defaults = defaultsByShape.get(shape);
  if (defaults) return defaults;
  // Set first, so that the default of a recursive property does not nest without end.
  defaultsByShape.set(shape, []);
  defaults = [...(shape.isCondition ? [] : shape.names)]
    .map((name): Default => [name, defaultOf(shape.member(name))])
    .filter(([, value]) => value !== undefined);
  defaultsByShape.set(shape, defaults);
  return defaults;
}

/** Whether the shape or any branch of it gives a property a default. */
function mayDefault(shape: Shape): boolean {
  let may = mayDefaultByShape.get(shape);
  if (may === undefined) {
    may =
      [...shape.names].some((name) => shape.member(name).parts.some((part) => part.default !== undefined)) ||
      shape.branchings.some((each) => each.branches().some(mayDefault));
    mayDefaultByShape.set(shape, may);
  }
  return may;
}

function copy(value: unknown): unknown {
  return typeof value === "object" && value !== null ? structuredClone(value) : value;
}
