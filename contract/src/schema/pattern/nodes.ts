import type { AST } from "@eslint-community/regexpp";
import { createReaders, type Reader } from "./characters.js";
import type { Repeat } from "./counter.js";

/** A place in a pattern. Without `reads` or `needs`, it leads on to each of `next` at once. */
export interface Node {
  /** How many readers were made before it. The graph is built from its end. */
  readonly position: number;
  readonly next: Node[];
  /** Whether a character leads on from here. */
  readonly reads?: Reader;
  /** The bit of the assertion that must hold here, or of the counted repeat that ends here. */
  readonly needs?: number;
  /** The number of the last search that came here. */
  visit: number;
}

export interface Graph {
  /** Where a way may begin at any index: at the start of the pattern, or after a counted repeat. */
  readonly start: Node;
  /** By their positions. The first is the end of the pattern, which reads nothing. */
  readonly readers: readonly Node[];
  /** In the order of their bits. */
  readonly assertions: readonly AST.Assertion[];
  readonly repeats: readonly Repeat[];
}

/** The pattern has a backreference, or is too large with its repeats written out. */
export class Unsupported extends Error {}

const MOST_NODES = 20_000;
// Each has one of 30 bits.
const MOST_ASSERTIONS = 24;
const MOST_COUNTED = 6;
const FEW_TURNS = 32;
const NOTHING: Reader = () => false;

/** Thompson's construction. A `backward` graph reads its matches from their last character to their first. */
export function buildGraph(root: readonly AST.Alternative[], unicode: boolean, backward: boolean): Graph {
  const assertions: AST.Assertion[] = [];
  const readerOf = createReaders(unicode);
  const readers: Node[] = [];
  const repeats: Repeat[] = [];
  const exits: Node[] = [];
  let count = 0;
  const node = (next: Node[], { reads, needs }: Partial<Node> = {}): Node => {
    if (++count > MOST_NODES) throw new Unsupported();
    const made = { position: readers.length, next, reads, needs, visit: 0 };
    if (reads) readers.push(made);
    return made;
  };
  const either = (alternatives: readonly AST.Alternative[], next: Node): Node =>
    node(
      alternatives.map(({ elements }) =>
        (backward ? elements : elements.toReversed()).reduce((rest, each) => before(rest, each), next),
      ),
    );
  const repeat = ({ element, min, max }: AST.Quantifier, next: Node): Node => {
    const reads = readerOf(element);
    if (reads && (Number.isFinite(max) ? max : min) > FEW_TURNS && repeats.length < MOST_COUNTED) {
      const entry = node([], { reads: NOTHING });
      const bit = 1 << (MOST_ASSERTIONS + repeats.length);
      repeats.push({ reads, min: Math.max(min, 1), max, position: entry.position, bit });
      exits.push(node([next], { needs: bit }));
      return min === 0 ? node([entry, next]) : entry;
    }
    let first = next;
    if (max === Number.POSITIVE_INFINITY) {
      first = node([next]);
      first.next.push(before(first, element));
    } else for (let times = min; times < max; times++) first = node([next, before(first, element)]);
    for (let times = 0; times < min; times++) first = before(first, element);
    return first;
  };
  const before = (next: Node, element: AST.Element): Node => {
    const reads = readerOf(element);
    if (reads) return node([next], { reads });
    switch (element.type) {
      case "Group":
      case "CapturingGroup":
        return either(element.alternatives, next);
      case "Quantifier":
        return repeat(element, next);
      case "Assertion": {
        const known = assertions.findIndex(({ raw }) => raw === element.raw);
        if (known < 0 && assertions.push(element) > MOST_ASSERTIONS) throw new Unsupported();
        return node([next], { needs: 1 << (known < 0 ? assertions.length - 1 : known) });
      }
      default:
        throw new Unsupported();
    }
  };
  const start = either(root, node([], { reads: NOTHING }));
  return { start: node([start, ...exits]), readers, assertions, repeats };
}

export function isAnchored({ elements }: AST.Alternative): boolean {
  return elements[0]?.raw === "^";
}
