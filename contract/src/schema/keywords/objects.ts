import { asArray, asObject, isObject, type JsonObject } from "../../json.js";
import { didYouMean } from "../../suggest.js";
import { NEVER } from "../reader.js";
import type { Check, Shape } from "../shape.js";
import { unevaluatedChecks } from "./unevaluated.js";

const LONGEST_SUGGESTED_NAME = 64;

export function objectChecks(shape: Shape): Check<JsonObject>[] {
  return [
    required(shape, requiredNames(shape), "is required"),
    members(shape),
    ...shape.parts.flatMap((part) => dependentRequired(shape, part)),
    ...shape.parts.flatMap((part) => propertyNames(shape, part)),
    ...unevaluatedChecks(shape, "unevaluatedProperties"),
  ];
}

export function requiredNames({ parts }: Shape): string[] {
  return [...new Set(parts.flatMap((part) => asArray(part.required).map(String)))];
}

function required(shape: Shape, listed: readonly string[], message: string): Check<JsonObject> {
  const names = shape.isCondition ? listed : listed.filter((name) => !isOmitted(shape, name));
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
  return (value, run, report) => {
    let valid = true;
    for (const name of Object.keys(value)) {
      const member = shape.member(name);
      const refused = member.omitted && refusesOmitted;
      if (!refused && member.accepts(value[name], run)) continue;
      if (!report || report.full) return false;
      valid = false;
      if (refused) report.at(name).add(`is ${direction === "request" ? "read" : "write"}-only: leave it out`);
      else if (member.parts.includes(NEVER) && !shape.names.has(name))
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
  return Object.entries(asObject(part.dependentRequired ?? part.dependencies))
    .filter(([, names]) => Array.isArray(names))
    .map(([trigger, names]) => {
      const check = required(shape, asArray(names).map(String), `is required when ${trigger} is present`);
      return (value, run, report) => !Object.hasOwn(value, trigger) || check(value, run, report);
    });
}

function propertyNames({ scope }: Shape, { propertyNames: schema }: JsonObject): Check<JsonObject>[] {
  if (!isObject(schema) && schema !== false) return [];
  const names = scope.shapeOf([schema]);
  return [
    (value, run, report) => {
      const refused = Object.keys(value).find((name) => !names.accepts(name, run));
      if (refused !== undefined) report?.at(refused).add("is not an allowed property name");
      return refused === undefined;
    },
  ];
}
