import {
  type Constraint,
  listedValues,
  only,
  type Shape,
  VALUE_TYPES,
  type ValueType,
} from "../logic/constraint.js";
import { apart, constrain } from "../logic/formula.js";
import { isMirrored } from "../solve/mirror.js";
import { type Outcome, UNKNOWN } from "../solve/outcome.js";
import { constraintDifferences } from "./constraints.js";
import type { Difference, Findings, Pair, Pass } from "./difference.js";
import { enumDifferences, isEnum } from "./enums.js";
import type { Match } from "./match.js";
import { memberFindings } from "./members.js";
import { annotationNotes, propertyNotes } from "./notes.js";
import { findPartners } from "./partners.js";
import { homeOf, typeDifferences } from "./types.js";
import { variantName } from "./wording.js";

/** What differs between two schemas at the value itself, and the pairs of members that need a look. */
export function comparePair(pair: Pair, pass: Pass): Findings {
  const whole = [
    ...(pair.notes ? annotationNotes(pair, pass) : []),
    ...(pair.values ? typeDifferences(pair, pass) : []),
  ];
  const byType = VALUE_TYPES.flatMap((type) => compareType(type, pair, pass));
  return {
    differences: [...whole, ...byType.flatMap(({ differences }) => differences)],
    descents: byType.flatMap(({ descents }) => descents),
  };
}

function compareType(type: ValueType, pair: Pair, pass: Pass): Findings[] {
  const shapes = pair.source.shapes.filter((shape) => shape.type === type);
  const targets = pair.target.shapes.filter((shape) => shape.type === type);
  if (shapes.length === 0 || targets.length === 0) return [];
  const enums = shapes.filter((shape) => isEnum(shape, targets));
  const findings: Findings[] = [
    { differences: pair.values ? enumDifferences(enums, targets, pair, pass) : [], descents: [] },
  ];

  const sources = apart(shapes).filter((shape) => !enums.includes(shape));
  // What a new union's nearest branch asks is no news about the whole.
  const becameUnion = !pass.breaks && targets.length > 1 && sources.every(({ variant }) => !variant);
  const partners = findPartners(becameUnion ? [] : sources, targets);
  let isAnyRefused = false;
  for (const source of [...sources, ...(pass.breaks ? shapes.filter(({ joint }) => joint) : [])]) {
    if (source.joint && isAnyRefused) break;
    const counterpart = partners.get(source);
    const rivals = isSwallowed(source) ? targets.map(withoutExclusions) : targets;
    const partner = counterpart && rivals[targets.indexOf(counterpart)];

    // A changelog needs no value around a change, and building one is most of the work.
    const skipsSearch = !pass.breaks && partner !== undefined && targets.length === 1;
    const refused = skipsSearch ? UNKNOWN : pair.values ? findRefused(source, rivals, pass) : undefined;
    isAnyRefused ||= refused !== undefined;

    const match = partner && {
      source,
      partner,
      sources,
      targets: rivals,
      pair,
      pass,
      isRefused: refused !== undefined,
    };
    const { differences, descents } = match ? compareShapes(match) : { differences: [], descents: [] };
    const isExplained = differences.length > 0 || descents.some((each) => each.pair.values);
    const notes = match && pair.notes ? propertyNotes(match, differences) : [];
    const rest =
      refused && !isExplained && (pass.breaks || !partner)
        ? [wholeShape(source, targets, refused, partner !== undefined, pass)]
        : [];
    findings.push({ differences: [...differences, ...rest, ...notes], descents });
  }
  return findings;
}

function findRefused(source: Shape, targets: readonly Shape[], { solver }: Pass): Outcome {
  const outcome = solver.solveShape(
    constrain(
      source,
      targets.map((shape): Constraint => ({ op: "outside", shape })),
    ),
  );
  return outcome && !outcome.sure && isMirrored(source, targets, solver) ? undefined : outcome;
}

/** A branch that always overlaps another is a `oneOf` written for `anyOf`, and its overlap is no news. */
function isSwallowed({ constraints }: Shape): boolean {
  return only(constraints, "declares").some(({ borrowed }) => borrowed);
}

function withoutExclusions(shape: Shape): Shape {
  return { ...shape, constraints: shape.constraints.filter(({ origin }) => origin?.keyword !== "oneOf") };
}

function compareShapes(match: Match): Findings {
  const members = memberFindings(match);
  if (!match.isRefused) return members;
  const own = constraintDifferences(match, members);
  return {
    differences: [...own.differences, ...members.differences],
    descents: [...members.descents, ...own.descents],
  };
}

/** For a refused value that no single keyword of a counterpart accounts for. */
function wholeShape(
  source: Shape,
  targets: readonly Shape[],
  outcome: Outcome,
  isPaired: boolean,
  pass: Pass,
): Difference {
  const { narrows } = pass;
  const places = { outcome, sourceAt: source.variant?.at ?? homeOf(source) };
  if (
    source.joint &&
    narrows &&
    targets.some(({ constraints }) => constraints.some(({ origin }) => origin?.keyword === "oneOf"))
  )
    return {
      ...places,
      kind: "variants-overlap",
      message: "no longer allows a value that matches several branches",
    };
  if (source.joint) {
    const message = `${narrows ? "no longer allows" : "can now have"} the properties of several branches together`;
    return { ...places, kind: narrows ? "constraint-tightened" : "constraint-relaxed", message };
  }
  if (source.variant && !isPaired) {
    const message = `${narrows ? "no longer allows" : "can now have"} ${variantName(source)}`;
    return { ...places, kind: narrows ? "variant-removed" : "variant-added", message };
  }
  const union = targets.every(listedValues) ? "be one of the listed values" : "match a branch of a union";
  const demand = targets.length > 1 ? union : "meet the stricter schema";
  return narrows
    ? { ...places, kind: "constraint-tightened", message: `must now ${demand}` }
    : { ...places, kind: "constraint-relaxed", message: `no longer has to ${demand}` };
}
