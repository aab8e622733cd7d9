import { isImplied, isJson, type JsonPath, type Parameter } from "@specbound/contract";
import { announcedSunset, type Difference, type Pair } from "../difference.js";
import { match } from "../match.js";
import { capitalized, code } from "../wording.js";
import { compareDeprecation } from "./deprecation.js";
import { type Flow, found, roles } from "./flow.js";
import { compareSchemas } from "./schemas.js";
import { type Field, spreadObjects } from "./spread.js";
import { wireChange } from "./wire-form.js";

interface Owner {
  readonly parameters: readonly Parameter[];
  /** The names in the path template, in order. */
  readonly template?: readonly string[];
  /** Where a parameter that is gone stood. */
  readonly at: JsonPath;
}

/** Compares the parameters of two requests, or the headers of two responses. */
export function compareParameters(flow: Flow, owners: Pair<Owner>): Difference[] {
  if (owners.base.parameters.length + owners.revision.parameters.length === 0) return [];
  const { base, revision } = spreadObjects(flow.comparison, {
    base: written(owners.base),
    revision: written(owners.revision),
  });
  const { pairs, removed, added } = match(
    base,
    revision,
    // A path parameter's name never travels: its position does.
    (each, side) =>
      `${each.in} ${each.in === "path" ? owners[side].template?.indexOf(each.name) : each.name}`,
  );
  return [
    ...removed.filter(notInPath).map((parameter) => removal(flow, parameter, owners.revision.at)),
    ...added.filter(notInPath).map((parameter) => {
      const [kind, sentence] = parameter.required
        ? (["required-parameter-added", "is new and required"] as const)
        : (["parameter-added", "is new"] as const);
      const difference = found(flow, kind, parameter.at, `${subjectOf(flow, parameter)} ${sentence}.`);
      return { ...difference, baseAt: owners.base.at };
    }),
    ...pairs.flatMap((pair) => [...regrouping(flow, pair), ...compareParameter(flow, pair)]),
  ];
}

// The template decides whether a path parameter exists, and templates are compared with their operations.
const notInPath = (parameter: Parameter): boolean => parameter.in !== "path";

function written({ parameters, template }: Owner): Parameter[] {
  return parameters.filter((each) => !isImplied(each) && (notInPath(each) || template?.includes(each.name)));
}

function subjectOf(flow: Flow, { name, in: place }: Parameter): string {
  const subject = `the ${place === "header" || place === "cookie" ? place : `${place} parameter`} ${code(name)}`;
  return flow.direction === "request" && flow.sentBy === "client" ? subject : `${subject} of ${flow.name}`;
}

function isArgument(flow: Flow, parameter: Parameter): boolean {
  return flow.direction === "request" && flow.sentBy === "client" && parameter.in !== "cookie";
}

/** What stays the same on the wire, but is passed to the SDK in another way. */
function regrouping(flow: Flow, { base, revision }: Pair<Field>): Difference[] {
  const [before, after] = [base.object, revision.object];
  if (!isArgument(flow, base) || before?.name === after?.name) return [];
  const role = (object?: Parameter): string =>
    object ? `a property of ${code(object.name)}` : "a parameter of its own";
  const message = `${capitalized(subjectOf(flow, base))} is now ${role(after)}, not ${role(before)}. Its text in the URL is the same, but the SDK's argument is not.`;
  return [{ rule: "sdk-parameter-removed", message, at: revision.at, sunset: announcedSunset(base) }];
}

function removal(flow: Flow, parameter: Parameter, at: JsonPath): Difference {
  const kind = parameter.required ? "required-parameter-removed" : "parameter-removed";
  const difference = found(flow, kind, at, `${subjectOf(flow, parameter)} is gone.`);
  return {
    ...difference,
    rule: isArgument(flow, parameter) ? "sdk-parameter-removed" : difference.rule,
    sunset: announcedSunset(parameter),
  };
}

function compareParameter(flow: Flow, pair: Pair<Parameter>): Difference[] {
  const { base, revision } = pair;
  const subject = subjectOf(flow, revision);
  const differences = compareDeprecation(flow.comparison, pair, subject, (at, sentence) =>
    found(flow, "parameter-deprecated", at, sentence),
  );
  if (base.required !== revision.required) {
    const state = revision.required ? "required" : "optional";
    const at = [...revision.at, "required"];
    differences.push(found(flow, `parameter-became-${state}`, at, `${subject} is now ${state}.`));
  }
  const style = styleChange(flow, pair);
  if (style) differences.push(found(flow, "parameter-style-changed", revision.at, `${subject} ${style}.`));
  const parameter = { name: base.name, in: base.in };
  return differences.concat(
    compareSchemas(flow, pair, {
      subject,
      text: !isJson(revision.mediaType ?? ""),
      witness: flow.direction === "request" ? { in: "parameter", parameter } : undefined,
    }),
  );
}

function styleChange(flow: Flow, pair: Pair<Parameter>): string | undefined {
  const { sender, receiver } = roles(flow, pair);
  const lost = ["allowEmptyValue", "allowReserved"].find(
    (flag) => sender.in === "query" && sender.definition[flag] === true && receiver.definition[flag] !== true,
  );
  return (
    wireChange(pair, () => roles(flow, flow.comparison.compilers).sender.outline(sender.schema)) ??
    (lost && `${flow.sentBy === "client" ? "no longer" : "now"} has ${code(lost)}`)
  );
}
