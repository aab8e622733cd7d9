import type { JsonObject } from "../../json.js";
import type { Check, Run, Shape } from "../shape.js";

type Keyword = "unevaluatedProperties" | "unevaluatedItems";

/** Applies the keyword to the members on which neither its schema nor a branch that holds has a say. */
export function unevaluatedChecks({ parts, scope }: Shape, keyword: Keyword): Check<object>[] {
  return parts
    .filter((owner) => owner[keyword] !== undefined)
    .map((owner) => {
      // The keyword sees what stands below its own schema object, and nothing of that object's siblings.
      const below = scope.shapeOf([owner]);
      const rest = scope.shapeOf([owner[keyword]]);
      const takesTheRest = (part: JsonObject): boolean => part !== owner && part[keyword] !== undefined;
      return (value, run, report) => {
        const taken = below.taken(value, run);
        if (taken.some((shape) => shape.parts.some(takesTheRest))) return true;
        let valid = true;
        for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
          if (taken.some((shape) => shape.evaluates(key) || isContained(shape, key, member, run))) continue;
          if (rest.test(member, run, report, key)) continue;
          if (!report || report.full) return false;
          valid = false;
        }
        return valid;
      };
    });
}

function isContained({ parts, scope }: Shape, key: string | number, item: unknown, run: Run): boolean {
  if (typeof key === "string") return false;
  return parts.some(({ contains }) => contains !== undefined && scope.shapeOf([contains]).accepts(item, run));
}
