import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { compilePattern } from "@specbound/contract/schema";
import type { Side } from "../logic/constraint.js";

const FEW_REPEATS = 8;
const ALPHABET = [..."abcxyzABCXYZ1230789-_. /:@+#!~\né中"];

/** What can be read off a regular expression without comparing it with another. */
export interface Pattern {
  /** Bounds on the length of a string that it matches. */
  readonly length: Record<Side, number>;
  /** The text that every match starts with. */
  readonly prefix: string;
  /** Whether it repeats a choice, and so may take exponential time to refuse a long string. */
  readonly backtracks: boolean;
  /** A string that probably matches: lookarounds are ignored. Each `variation` makes other choices. */
  sample(length: number, variation: number): string;
}

const patterns = new Map<string, Pattern | undefined>();

export function readPattern(source: string): Pattern | undefined {
  if (!patterns.has(source)) patterns.set(source, parse(source));
  return patterns.get(source);
}

function parse(source: string): Pattern | undefined {
  const flags = compilePattern(source)?.flags;
  if (flags === undefined) return undefined;
  const root = new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags === "u" });
  const anchored = (kind: string, index: number): boolean =>
    root.alternatives.every(({ elements }) => {
      const element = elements.at(index);
      return element?.type === "Assertion" && element.kind === kind;
    });
  const elements =
    root.alternatives.length === 1 && anchored("start", 0) ? root.alternatives[0]?.elements : [];
  let prefix = "";
  for (const element of elements?.slice(1) ?? []) {
    if (element.type !== "Character") break;
    prefix += String.fromCodePoint(element.value);
  }
  const max = anchored("start", 0) && anchored("end", -1) ? lengthOf(root, "max") : Number.POSITIVE_INFINITY;
  const min = lengthOf(root, "min");
  const characters = new Map<string, string[]>();
  const charactersOf = (node: AST.Node): string[] => {
    const known = characters.get(node.raw) ?? matchingCharacters(node, flags);
    characters.set(node.raw, known);
    return known;
  };
  return {
    length: { min, max },
    prefix,
    backtracks: backtracks(root, false),
    sample: (length, variation) =>
      write(root, { spare: length - min, variation, seed: variation, charactersOf }),
  };
}

function lengthOf(node: AST.Node, side: Side): number {
  switch (node.type) {
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return Math[side](...node.alternatives.map((each) => lengthOf(each, side)));
    case "Alternative":
      return node.elements.reduce((sum, each) => sum + lengthOf(each, side), 0);
    case "Quantifier":
      return node[side] * lengthOf(node.element, side) || 0;
    case "Assertion":
      return 0;
    case "Backreference":
      return side === "min" ? 0 : Number.POSITIVE_INFINITY;
    default:
      return 1;
  }
}

function backtracks(node: AST.Node, isRepeated: boolean): boolean {
  if (node.type === "Quantifier")
    return (
      (isRepeated && node.min < node.max) || backtracks(node.element, isRepeated || node.max > FEW_REPEATS)
    );
  if (node.type === "Alternative") return node.elements.some((each) => backtracks(each, isRepeated));
  if (!("alternatives" in node)) return false;
  return (
    (isRepeated && node.alternatives.length > 1) ||
    node.alternatives.some((each) => backtracks(each, isRepeated))
  );
}

interface Writer {
  /** Characters still wanted beyond the shortest match. */
  spare: number;
  seed: number;
  readonly variation: number;
  charactersOf(node: AST.Node): readonly string[];
}

function write(node: AST.Node, writer: Writer): string {
  switch (node.type) {
    case "Pattern":
    case "Group":
    case "CapturingGroup": {
      const alternative = choose(node.alternatives, writer);
      if (!alternative) return "";
      writer.spare -= lengthOf(alternative, "min") - lengthOf(node, "min");
      return write(alternative, writer);
    }
    case "Alternative":
      return node.elements.map((each) => write(each, writer)).join("");
    case "Quantifier": {
      const size = lengthOf(node.element, "min");
      const most = Math.min(node.max - node.min, Math.max(0, Math.floor(writer.spare / Math.max(size, 1))));
      const extra = choose([most, most, Math.floor(most / 2), 0], writer) ?? 0;
      writer.spare -= extra * size;
      let text = "";
      for (let round = 0; round < node.min + extra; round++) {
        const piece = write(node.element, writer);
        if (piece === "" && writer.spare <= 0) break;
        text += piece;
      }
      return text;
    }
    case "Character":
      return String.fromCodePoint(node.value);
    case "Assertion":
    case "Backreference":
      return "";
    default:
      return choose(writer.charactersOf(node), writer) ?? "";
  }
}

/** The first option in variation zero, and a seeded pick in the others. */
function choose<T>(options: readonly T[], writer: Writer): T | undefined {
  if (writer.variation === 0) return options[0];
  writer.seed = (Math.imul(writer.seed ^ (writer.seed >>> 15), 0x2c1b3c6d) + 0x9e3779b9) >>> 0;
  return options[(writer.seed >>> 8) % options.length];
}

function matchingCharacters(node: AST.Node, flags: string): string[] {
  const named = (node.type === "CharacterClass" ? node.elements : []).flatMap((element) => {
    if (element.type === "CharacterClassRange") return [element.min.value, element.max.value];
    return element.type === "Character" ? [element.value] : [];
  });
  const expression = new RegExp(`^${node.raw}$`, flags);
  const candidates = new Set([...ALPHABET, ...named.map((point) => String.fromCodePoint(point))]);
  return [...candidates].filter((character) => expression.test(character));
}
