import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { LRUCache } from "lru-cache";
import { compilePattern } from "../dialect.js";
import { Automaton } from "./automaton.js";
import { Backtracker } from "./backtracker.js";
import { isAnchored, Unsupported } from "./nodes.js";

export type Matcher = Pick<RegExp, "test">;

const FEW_STEPS = 64;

// Many schemas have the same pattern, and share the steps that its automaton remembers.
const chosen = new LRUCache<string, Matcher>({ max: 1000 });

/**
 * Answers as the pattern's `RegExp` does, in time linear in the text: the engine itself needs minutes for `\s+$` on
 * a megabyte, and for `^(a+)+$` on forty letters. Where no such way is known, as for a backreference, `test` throws
 * `TooCostly` once it has taken too many steps. `undefined` if the pattern is not valid.
 */
export function compileMatcher(pattern: string): Matcher | undefined {
  const native = compilePattern(pattern);
  if (!native) return undefined;
  let matcher: Matcher | undefined;
  return {
    test(text) {
      matcher ??= chosen.get(pattern);
      if (!matcher) {
        matcher = choose(pattern, native);
        chosen.set(pattern, matcher);
      }
      return matcher.test(text);
    },
  };
}

function choose(pattern: string, native: RegExp): Matcher {
  const root = parse(pattern, native.unicode);
  if (!root || root.alternatives.every(isPlain)) return native;
  try {
    return new Automaton(root.alternatives, native.unicode);
  } catch (error) {
    if (error instanceof Unsupported) return new Backtracker(root, native.unicode);
    throw error;
  }
}

/** `undefined` for inline flags, and for syntax that the engine knows and the parser does not. */
function parse(pattern: string, unicode: boolean): AST.Pattern | undefined {
  try {
    const root = new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode });
    let hasFlags = false;
    visitRegExpAST(root, {
      onModifiersEnter() {
        hasFlags = true;
      },
    });
    return hasFlags ? undefined : root;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Most patterns leave the engine one choice at most, and few steps for each character. It is faster at those. */
function isPlain(alternative: AST.Alternative): boolean {
  const { elements } = alternative;
  const isFlat = elements
    .map((each) => (each.type === "Quantifier" ? each.element : each))
    .every(({ type, raw }) => type.startsWith("Character") || raw === "^" || raw === "$");
  const [choice, second] = elements.filter(
    (each): each is AST.Quantifier => each.type === "Quantifier" && each.min < each.max,
  );
  if (!isFlat || second) return false;
  const width = (some: readonly AST.Element[]): number =>
    some.reduce((sum, each) => sum + (each.type === "Quantifier" ? each.min : 1), 0);
  // What follows the choice is tried for each of its lengths, and without `^` all that for each start.
  const tail = choice ? width(elements.slice(elements.indexOf(choice) + 1)) : 0;
  if (isAnchored(alternative)) return tail <= FEW_STEPS;
  const retries = choice && tail > 0 ? (choice.max - choice.min) * (tail + 1) : 0;
  return width(elements) + retries <= FEW_STEPS;
}
