import { asArray, asObject, isObject, type JsonObject } from "../../json.js";
import { didYouMean } from "../../suggest.js";
import { isNever, KEYWORD_OF } from "../dialect.js";
import { isContainer } from "../equality.js";
import type { Run } from "../run.js";
import type { Check, Shape } from "../shape.js";
import { unevaluatedChecks } from "./unevaluated.js";

const LONGEST_SUGGESTED_NAME = 64;
const FEW_NAMES = 4;

export function objectChecks(shape: Shape): Check<JsonObject>[] {
  return [
    required(neededNames(shape), "is required"),
    members(shape),
    ...shape.parts.flatMap((part) => dependentRequired(shape, part)),
    ...shape.parts.flatMap((part) => propertyNames(shape, part)),
    ...unevaluatedChecks(shape, "unevaluatedProperties"),
  ];
}

export function requiredNames({ parts }: Shape): string[] {
  return [...new Set(parts.flatMap((part) => asArray(part.required).map(String)))];
}

/** The required names that a value must have in this direction. */
export function neededNames(shape: Shape): string[] {
  return withoutOmitted(shape, requiredNames(shape));
}

function withoutOmitted(shape: Shape, names: string[]): string[] {
  return shape.isCondition ? names : names.filter((name) => !isOmitted(shape, name));
}

function required(names: readonly string[], message: string): Check<JsonObject> {
  return (value, _run, report) => {
    let valid = true;
    for (const name of names) {
      if (Object.hasOwn(value, name)) continue;
      if (!report) return false;
      report.at(name).add(message);
      valid = false;
    }
    return valid;
  };
}

function isOmitted(shape: Shape | undefined, name: string): boolean {
  return shape !== undefined && (shape.member(name).omitted || isOmitted(shape.outer, name));
}

function members(shape: Shape): Check<JsonObject> {
  const { direction } = shape.scope;
  const refusesOmitted = direction !== "either";
  const declared = [...shape.names];
  const passes = (name: string, value: unknown, run: Run): boolean => {
    const member = shape.member(name);
    return !(member.omitted && refusesOmitted) && member.accepts(value, run);
  };
  // Most branches fail, so theirs is the order that finds it soonest: only names that matter, and scalars first.
  const holds = (value: JsonObject, run: Run): boolean => {
    const keys = shape.isOpen && declared.length <= FEW_NAMES ? undefined : run.keysOf(value);
    const names = !keys || (shape.isOpen && declared.length < keys.length) ? declared : keys;
    let nested: string[] | undefined;
    for (const name of names) {
      if (names === declared && !Object.hasOwn(value, name)) continue;
      const member = value[name];
      if (shape.outer && isContainer(member)) {
        nested ??= [];
        nested.push(name);
      } else if (!passes(name, member, run)) return false;
    }
    return nested?.every((name) => passes(name, value[name], run)) ?? true;
  };
  return (value, run, report) => {
    if (!report) return holds(value, run);
    let valid = true;
    for (const name of run.keysOf(value)) {
      if (passes(name, value[name], run)) continue;
      if (report.full) return false;
      const member = shape.member(name);
      valid = false;
      if (member.omitted && refusesOmitted)
        report.at(name).add(`is ${direction === "request" ? "read" : "write"}-only: leave it out`);
      else if (member.parts.some(isNever) && !shape.names.has(name))
        report.at(name).add(unknown(shape, name));
      else member.test(value[name], run, report, name);
    }
    return valid;
  };
}

function unknown({ names }: Shape, name: string): string {
  const hint = name.length > LONGEST_SUGGESTED_NAME ? "" : didYouMean(name, [...names], "");
  return `is not a known property${hint && `.${hint}`}`;
}

function dependentRequired(shape: Shape, part: JsonObject): Check<JsonObject>[] {
  return Object.entries(asObject(part[KEYWORD_OF.dependentRequired(part)]))
    .filter(([, names]) => Array.isArray(names))
    .map(([trigger, names]) => {
      const check = required(
        withoutOmitted(shape, asArray(names).map(String)),
        `is required when ${trigger} is present`,
      );
      return (value, run, report) => !Object.hasOwn(value, trigger) || check(value, run, report);
    });
}

function propertyNames({ scope }: Shape, { propertyNames: schema }: JsonObject): Check<JsonObject>[] {
  if (!isObject(schema) && schema !== false) return [];
  const names = scope.shapeOf([schema]);
  return [
    (value, run, report) => {
      const refused = run.keysOf(value).find((name) => !names.accepts(name, run));
      if (refused !== undefined) report?.at(refused).add("is not an allowed property name");
      return refused === undefined;
    },
  ];
}
