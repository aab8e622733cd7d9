import type { JsonObject } from "../../json.js";
import { mustBeOfType } from "../assertions.js";
import { allowsType, isBytes, typesOf } from "../dialect.js";
import { NEVER } from "../reader.js";
import type { Check, Shape } from "../shape.js";
import { arrayChecks } from "./arrays.js";
import { objectChecks } from "./objects.js";

/** One check for all the keywords of a shape. */
export function compileChecks(shape: Shape): Check {
  const itself = valueCheck(shape);
  const branches = all(shape.branchings.map((each) => each.check));
  let asObject: Check<JsonObject> | undefined;
  let asArray: Check<readonly unknown[]> | undefined;
  const branching = shape.branchings.length > 0;
  const { ofNull } = shape;
  return (value, run, report) => {
    if (value === null && ofNull) return ofNull.test(value, run, report);
    let valid = itself === undefined || itself(value, run, report);
    if (!valid && !(report && allowsContainer(shape, value))) return false;
    if (Array.isArray(value)) {
      asArray ??= all(arrayChecks(shape));
      valid = asArray(value, run, report) && valid;
    } else if (typeof value === "object" && value !== null && !isBytes(value)) {
      asObject ??= all(objectChecks(shape));
      // Neither null nor an array, so an object with unknown members.
      valid = asObject(value as JsonObject, run, report) && valid;
    }
    if (!branching) return valid;
    return (valid || report !== undefined) && branches(value, run, report) && valid;
  };
}

/** Whether the members of a faulty value are still worth a look. */
function allowsContainer({ types, parts }: Shape, value: unknown): boolean {
  if (typeof value !== "object" || value === null || parts.includes(NEVER)) return false;
  return allowsType(types, Array.isArray(value) ? "array" : "object");
}

function all<Value>(checks: readonly Check<Value>[]): Check<Value> {
  const [first = () => true] = checks;
  if (checks.length < 2) return first;
  return (value, run, report) => {
    let valid = true;
    for (const check of checks) {
      if (check(value, run, report)) continue;
      if (!report || report.full) return false;
      valid = false;
    }
    return valid;
  };
}

function valueCheck(shape: Shape): Check | undefined {
  const { assertions, scope } = shape;
  // Not in a branch, where it would change which branches match.
  const refusesUnsafe = scope.direction === "request" && !shape.outer;
  if (assertions.length === 0 && !refusesUnsafe) return undefined;
  return (value, run, report) => {
    let fault: string | undefined;
    if (isBytes(value)) fault = bytesFault(shape, value instanceof Blob ? value.size : value.length);
    else for (const assertion of assertions) fault ??= assertion(value, run);
    if (refusesUnsafe) fault ??= unsafeInteger(shape, value);
    if (fault !== undefined) report?.add(fault);
    return fault === undefined;
  };
}

export const UNSAFE_NUMBER = "is too large to be read without rounding";

function unsafeInteger(shape: Shape, value: unknown): string | undefined {
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return undefined;
  return allowsType(shape.types, "number") ? undefined : UNSAFE_NUMBER;
}

function bytesFault({ parts, scope }: Shape, size: number): string | undefined {
  for (const part of parts) {
    const { minLength, maxLength } = part;
    const types = part === NEVER ? [] : typesOf(part, scope.reader.dialect);
    if (types && !types.includes("string")) return mustBeOfType(types);
    if (typeof minLength === "number" && size < minLength)
      return `must not have fewer than ${minLength} bytes`;
    if (typeof maxLength === "number" && size > maxLength)
      return `must not have more than ${maxLength} bytes`;
  }
  return undefined;
}
