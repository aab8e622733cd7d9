import { isObject, type JsonObject } from "../../json.js";
import { mustBeOfType, mustBeOneOf } from "../assertions.js";
import { allowsType, typeOfValue, valuesOf } from "../dialect.js";
import { Report } from "../report.js";
import type { Run, Shape } from "../shape.js";
import { requiredNames } from "./objects.js";

const TAG_WEIGHT = 100;
const LISTED_FAULTS = 3;

/** Says why a value matches no branch, in terms of the branch that its sender most likely meant. */
export function explainUnion(branches: readonly Shape[], value: unknown, run: Run, report: Report): void {
  const type = typeOfValue(value);
  const fitting = branches.filter((branch) => allowsType(branch.types, type));
  if (fitting.length === 0) {
    const values = allowedValues(branches);
    const types = new Set(branches.flatMap((branch) => branch.types ?? []));
    report.add(values ? mustBeOneOf(values) : mustBeOfType([...types]));
  } else if (type !== "object" && type !== "array") {
    report.add(scalarFault(fitting, value, run));
  } else if (!(isObject(value) && explainTag(fitting, value, run, report))) {
    const scores = fitting.map((branch) => likeness(branch, value, run));
    fitting[scores.indexOf(Math.max(...scores))]?.test(value, run, report);
  }
}

/** All the values that the shapes allow, if each of them lists its own. */
function allowedValues(shapes: readonly Shape[]): unknown[] | undefined {
  const lists = shapes.map(({ parts }) => parts.map(valuesOf).find((values) => values !== undefined));
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
}

function scalarFault(branches: readonly Shape[], value: unknown, run: Run): string {
  const values = allowedValues(branches);
  if (values && !values.includes(value)) return mustBeOneOf(values);
  const faults = new Report(LISTED_FAULTS);
  for (const branch of branches) branch.test(value, run, faults);
  return faults.issues.map(({ message }) => message).join(", or ");
}

/** Reports a property that tells the branches apart, if its value fits none of them. */
function explainTag(branches: readonly Shape[], value: JsonObject, run: Run, report: Report): boolean {
  if (branches.length < 2) return false;
  for (const name of branches[0]?.names ?? []) {
    if (!Object.hasOwn(value, name)) continue;
    const members = branches.map((branch) => branch.member(name));
    const values = allowedValues(members);
    if (!values || members.some((member) => member.accepts(value[name], run))) continue;
    report.at(name).add(mustBeOneOf(values));
    return true;
  }
  return false;
}

/** How much the value looks like the shape, judged one level deep. A constant that matches or not outweighs the rest. */
function likeness(shape: Shape, value: unknown, run: Run): number {
  if (Array.isArray(value)) {
    const item = shape.item(0);
    if (value.length === 0 || !allowsType(item.types, typeOfValue(value[0]))) return -TAG_WEIGHT;
    return item.accepts(value[0], run) ? TAG_WEIGHT : likeness(item, value[0], run);
  }
  if (!isObject(value)) return 0;
  let score = requiredNames(shape).reduce((sum, name) => sum + (Object.hasOwn(value, name) ? 1 : -1), 0);
  for (const name of shape.names) {
    if (!Object.hasOwn(value, name)) continue;
    const member = shape.member(name);
    const valid = member.accepts(value[name], run);
    if (allowedValues([member])?.length === 1) score += valid ? TAG_WEIGHT : -TAG_WEIGHT;
    else score += valid ? 4 : 3;
  }
  for (const branching of shape.branchings) {
    const scores = branching.branches().map((branch) => likeness(branch, value, run));
    if (scores.length > 0) score += Math.max(...scores);
  }
  return score;
}
