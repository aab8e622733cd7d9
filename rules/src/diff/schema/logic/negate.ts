import { type Constraint, type Key, type Shape, typeOf } from "./constraint.js";
import { not, oneOfValues } from "./formula.js";
import { membersOf } from "./holds.js";

/** The ways to break a constraint: a value breaks it exactly if it meets all the constraints of one way. */
export function negate(constraint: Constraint): Constraint[][] {
  switch (constraint.op) {
    case "bound": {
      const { side, limit, exclusive } = constraint;
      return [[{ op: "bound", side: side === "min" ? "max" : "min", limit, exclusive: !exclusive }]];
    }
    case "member":
      return [withMember(constraint.key, { ...constraint, formula: not(constraint.formula) })];
    case "each":
      return [
        [{ op: "count", among: constraint.among, formula: not(constraint.formula), side: "min", limit: 1 }],
      ];
    case "count": {
      const { side, limit } = constraint;
      if (side === "max") return [[{ ...constraint, side: "min", limit: limit + 1 }]];
      return limit > 0 ? [[{ ...constraint, side: "max", limit: limit - 1 }]] : [];
    }
    case "outside":
      return [[...constraint.shape.constraints]];
    case "matches":
      return [[{ op: "matches", formula: constraint.formula, negated: !constraint.negated }]];
    case "declares":
      return [];
    default:
      return [[{ ...constraint, negated: !constraint.negated }]];
  }
}

/** Demands that the member is there, and that it meets the constraint. */
export function withMember(key: Key, constraint: Constraint<"member">): Constraint[] {
  const present: Constraint =
    typeof key === "string"
      ? { op: "has", name: key, licence: "declared" }
      : { op: "bound", side: "min", limit: key + 1 };
  return [present, constraint];
}

const exactShapes = new WeakMap<object, Shape>();

/** The shape that has one object or array as its only value. */
export function exactShape(value: object): Shape {
  const known = exactShapes.get(value);
  if (known) return known;
  const members = membersOf(value);
  const constraints = members.flatMap(([key, member]) =>
    withMember(key, { op: "member", key, formula: oneOfValues([member]) }),
  );
  constraints.push({ op: "bound", side: "max", limit: members.length });
  const shape = { type: typeOf(value), constraints, parts: [] };
  exactShapes.set(value, shape);
  return shape;
}
