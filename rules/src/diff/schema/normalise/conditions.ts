import type { Located } from "@specbound/contract";
import { KEYWORD_OF } from "@specbound/contract/schema";
import type { Case, Constraint, Origin } from "../logic/constraint.js";
import { ANYTHING, all, any, type Formula, not, ofType } from "../logic/formula.js";
import type { Place } from "./reading.js";
import { originOf } from "./scalars.js";
import { childAt, entriesAt, type Part } from "./source.js";

/** `not`, `if` and `dependentSchemas`. They stay folded, since each would double the number of shapes. */
export function conditions(part: Part, place: Place): Constraint[] {
  const branch = (schema: Located): Formula => place.reading.branch(schema, place);
  const constraints = dependentSchemas(part).map(([trigger, schema]) => {
    const when = having(trigger);
    const origin = { keyword: "dependentSchemas", setting: trigger, at: schema.at };
    return choice(origin, { when, expected: branch(schema) }, { when: not(when), expected: ANYTHING });
  });
  if (part.value.not !== undefined) {
    const formula = question(childAt(part, "not"), place);
    constraints.push({ op: "matches", formula, negated: true, origin: originOf(part, "not") });
  }
  if (part.value.if !== undefined) {
    const when = question(childAt(part, "if"), place);
    constraints.push(
      choice(
        originOf(part, "if"),
        { when, expected: branch(childAt(part, "then")) },
        { when: not(when), expected: branch(childAt(part, "else")) },
      ),
    );
  }
  return constraints;
}

export function question(schema: Located, place: Place): Formula {
  return place.reading.strict.branch(schema, place, true);
}

export function having(name: string): Formula {
  return ofType("object", [{ op: "has", name }]);
}

export function dependentSchemas(part: Part): (readonly [string, Located])[] {
  const keyword = KEYWORD_OF.dependentSchemas(part.value);
  return entriesAt(part, keyword).filter(([, { value }]) => !Array.isArray(value));
}

function choice(origin: Origin, ...cases: readonly Case[]): Constraint {
  return {
    op: "matches",
    formula: any(cases.map(({ when, expected }) => all([when, expected]))),
    cases,
    origin,
  };
}
