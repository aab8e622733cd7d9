import { asArray, isObject, setMember } from "../json.js";
import { isBytes } from "./dialect.js";
import { isContainer } from "./equality.js";
import { unlessTooCostly } from "./pattern/allowance.js";
import { Run } from "./run.js";
import type { Shape } from "./shape.js";

type Default = readonly [name: string, value: unknown, size: number];

/** How many values may still be filled in. Below zero, some have not been. */
export interface Allowance {
  left: number;
}

const defaultsByShape = new WeakMap<Shape, readonly Default[]>();
const mayDefaultByShape = new WeakMap<Shape, boolean>();

/** Writes the defaults of absent properties into a valid value, those of the branches that it took included. */
export function fillDefaults(shapes: readonly Shape[], value: unknown, run: Run, allowance: Allowance): void {
  if (shapes.length === 0 || allowance.left < 0 || !isContainer(value) || isBytes(value)) return;
  const names = isObject(value) ? run.keysOf(value) : undefined;
  const nests = names
    ? names.some((name) => isContainer(Reflect.get(value, name)))
    : asArray(value).some(isContainer);
  // Finding the branches again costs as much as validating, so it is spared where nothing could come of it.
  if (!nests && !(names && shapes.some(mayDefault))) return;
  let taken = shapes;
  if (shapes.some(({ branchings }) => branchings.length > 0))
    taken = shapes.reduce((found: Shape[], shape) => shape.taken(value, run, true, found), []);
  if (Array.isArray(value)) {
    const tupleLength = taken.reduce((most, shape) => Math.max(most, shape.tupleLength), 0);
    let items: readonly Shape[] = [];
    for (let index = 0; index < value.length; index++) {
      if (index <= tupleLength) items = below(taken, index);
      fillDefaults(items, value[index], run, allowance);
    }
  } else if (isObject(value)) {
    for (const name of names ?? [])
      if (isContainer(value[name])) fillDefaults(below(taken, name), value[name], run, allowance);
    for (const shape of taken) {
      for (const [name, preset, size] of defaultsOf(shape)) {
        if (Object.hasOwn(value, name)) continue;
        setMember(value, name, copy(preset));
        allowance.left -= size;
      }
    }
  }
}

/** The shapes that say something of a member, each once. */
function below(shapes: readonly Shape[], key: string | number): Shape[] {
  const found: Shape[] = [];
  for (const shape of shapes) {
    const member = typeof key === "string" ? shape.member(key) : shape.item(key);
    if (member.parts.length > 0 && !found.includes(member)) found.push(member);
  }
  return found;
}

/** The shape's default, with the defaults inside it filled in. One that is not known to fit its schema is ignored. */
export function defaultOf(shape: Shape): unknown {
  const written = shape.parts.find((part) => part.default !== undefined)?.default;
  if (written === undefined || shape.omitted) return undefined;
  return unlessTooCostly(() => {
    if (!shape.accepts(written, new Run())) return undefined;
    const value = copy(written);
    fillDefaults([shape], value, new Run(), { left: Number.POSITIVE_INFINITY });
    return value;
  });
}

function defaultsOf(shape: Shape): readonly Default[] {
  let defaults = defaultsByShape.get(shape);
  if (defaults) return defaults;
  // Set first, so that the default of a recursive property does not nest without end.
  defaultsByShape.set(shape, []);
  defaults = [...(shape.isCondition ? [] : shape.names)]
    .map((name): Default => {
      const value = unlessTooCostly(() => defaultOf(shape.member(name)));
      return [name, value, sizeOf(value)];
    })
    .filter(([, value]) => value !== undefined);
  defaultsByShape.set(shape, defaults);
  return defaults;
}

/** Whether the shape or any branch of it gives a property a default. */
function mayDefault(shape: Shape): boolean {
  let may = mayDefaultByShape.get(shape);
  if (may === undefined) {
    may =
      [...shape.names].some((name) =>
        unlessTooCostly(() => shape.member(name).parts.some((part) => part.default !== undefined)),
      ) || shape.branchings.some((each) => each.branches().some(mayDefault));
    mayDefaultByShape.set(shape, may);
  }
  return may;
}

function sizeOf(value: unknown): number {
  return isContainer(value) ? Object.values(value).reduce((sum: number, each) => sum + sizeOf(each), 1) : 1;
}

// `structuredClone` takes a microsecond even for an empty list.
function copy(value: unknown): unknown {
  if (!isContainer(value)) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (Object.getPrototypeOf(value) !== Object.prototype) return structuredClone(value);
  const members = { ...value };
  for (const name of Object.keys(value)) setMember(members, name, copy(Reflect.get(value, name)));
  return members;
}
