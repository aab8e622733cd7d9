import { type Constraint, listedValues, type Shape, VALUE_TYPES } from "../logic/constraint.js";
import { constrain } from "../logic/formula.js";
import type { Outcome } from "../solve/outcome.js";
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
  const findings: Findings = { differences: [], descents: [] };
  const { differences } = findings;
  if (pair.notes) differences.push(...annotationNotes(pair, pass));
  if (pair.values) differences.push(...typeDifferences(pair, pass));
  for (const type of VALUE_TYPES) {
    const shapes = pair.source.shapes.filter((shape) => shape.type === type);
    const targets = pair.target.shapes.filter((shape) => shape.type === type);
    if (shapes.length === 0 || targets.length === 0) continue;
    const enums = shapes.filter((shape) => isEnum(shape, targets));
    if (pair.values) differences.push(...enumDifferences(enums, targets, pair, pass));

    const sources = shapes.filter((shape) => !shape.joint && !enums.includes(shape));
    const partners = findPartners(sources, targets);
    let isRefused = false;
    const compare = (source: Shape, partner?: Shape): void => {
      const refused = pair.values ? pass.solver.solveShape(constrain(source, outside(targets))) : undefined;
      isRefused ||= refused !== undefined;
      const match = partner && {
        source,
        partner,
        sources,
        targets,
        pair,
        pass,
        isRefused: refused !== undefined,
      };
      const found = match ? compareShapes(match) : { differences: [], descents: [] };
      const isExplained = found.differences.length > 0 || found.descents.some((each) => each.pair.values);
      differences.push(
        ...found.differences,
        ...(match && pair.notes ? propertyNotes(match, found.differences) : []),
      );
      findings.descents.push(...found.descents);
      if (refused && !isExplained && (pass.breaks || !partner))
        differences.push(wholeShape(source, targets, refused, partner !== undefined, pass));
    };
    for (const source of sources) compare(source, partners.get(source));
    for (const joint of shapes) if (joint.joint && !isRefused && pass.breaks) compare(joint);
  }
  return findings;
}

function outside(shapes: readonly Shape[]): Constraint[] {
  return shapes.map((shape) => ({ op: "outside", shape }));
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
