import { only, type Shape, sizeRange } from "../logic/constraint.js";
import { formatIncludes, formatsExclude, STRING_FORMATS } from "../logic/formats.js";
import { fits } from "../logic/holds.js";
import { type Language, shortestText } from "./languages.js";
import { type Outcome, UNKNOWN } from "./outcome.js";
import { readPattern } from "./patterns.js";

/** No longer string is written out. */
const LONGEST = 2 ** 17;
const LONGEST_RISKY = 20;
const VARIATIONS = 24;
const FILLERS = [..."aA1-! _./é\n"];
const MATCHES_ALL = /^(\^?(\.\*)?|\.\*\$|\^?\[\\s\\S\]\*\$?)$/;

/** Samples come first, since they are quick and read well. Where none fits, automata decide. */
export function findString(shape: Shape): Outcome {
  const range = lengthRange(shape);
  if (range.min > range.max || contradicts(shape)) return undefined;
  if (range.max === 0) {
    const verdict = fits(shape, "");
    return verdict === false ? undefined : { sure: verdict === true, value: "" };
  }
  if (range.min > LONGEST) return UNKNOWN;
  const risky = only(shape.constraints, "pattern").filter(({ source }) => readPattern(source)?.backtracks);
  // A long string is only tried on such a pattern as its own plainest sample, which it matches without a detour.
  const isSafe = (text: string): boolean =>
    text.length <= LONGEST_RISKY ||
    risky.every(
      ({ source, negated }) =>
        !negated &&
        [text.length, range.min].some((length) => text === readPattern(source)?.sample(length, 0)),
    );
  let guess: string | undefined;
  for (const value of candidates(shape, range.min, Math.min(range.max, LONGEST))) {
    if (!isSafe(value)) continue;
    if (fits(shape, value)) return { sure: true, value };
    guess ??= value;
  }
  const language = languageOf(shape, range);
  const text = language.patterns.length > 0 ? shortestText(language) : UNKNOWN;
  if (!text) return undefined;
  const { value } = text;
  // Only a backreference keeps a pattern from being matched in linear time.
  const isQuick = !risky.some(({ source }) => /\\[1-9k]/.test(source));
  const isFound = typeof value === "string" && (isQuick || isSafe(value)) && fits(shape, value);
  return isFound ? { sure: true, value } : { sure: false, value: guess };
}

function languageOf({ constraints }: Shape, length: Language["length"]): Language {
  const written = only(constraints, "pattern").map(({ source, negated = false }) => ({ source, negated }));
  const implied = only(constraints, "format").flatMap(({ name, negated = false }) => {
    const { pattern, isPattern } = STRING_FORMATS.get(name) ?? {};
    return pattern && (isPattern || !negated) ? { source: pattern, negated } : [];
  });
  const except = only(constraints, "values").flatMap(({ values }) => values.map(String));
  return { patterns: written.length > 0 ? [...written, ...implied] : [], length, except };
}

function lengthRange({ constraints }: Shape): { min: number; max: number } {
  const ranges = [sizeRange(constraints)];
  for (const each of constraints) {
    if (each.op === "pattern" && !each.negated)
      ranges.push(readPattern(each.source)?.length ?? sizeRange([]));
    const format = each.op === "format" && !each.negated && STRING_FORMATS.get(each.name);
    if (format) ranges.push({ min: format.minLength, max: format.maxLength ?? Number.POSITIVE_INFINITY });
  }
  return { min: Math.max(...ranges.map(({ min }) => min)), max: Math.min(...ranges.map(({ max }) => max)) };
}

function contradicts({ constraints }: Shape): boolean {
  const [patterns, formats] = [only(constraints, "pattern"), only(constraints, "format")];
  const wanted = patterns.filter(({ negated }) => !negated).map(({ source }) => source);
  const prefixes = wanted.map((source) => readPattern(source)?.prefix ?? "");
  const named = formats.filter(({ negated }) => !negated).map(({ name }) => name);
  return (
    patterns.some(
      ({ source, negated }) => negated && (wanted.includes(source) || MATCHES_ALL.test(source)),
    ) ||
    prefixes.some((one) => prefixes.some((other) => !one.startsWith(other) && !other.startsWith(one))) ||
    formats.some(({ name, negated }) => negated && named.some((inner) => formatIncludes(name, inner))) ||
    named.some((one) => named.some((other) => formatsExclude(one, other)))
  );
}

function* candidates({ constraints }: Shape, min: number, max: number): Generator<string> {
  const ruledOut = only(constraints, "values").reduce((sum, { values }) => sum + values.length, 0);
  const lengths = new Set([1, 3, 0, 8, 40].map((length) => Math.min(Math.max(length, min), max)));
  for (const length of [min + 1, min + 2, max]) if (length <= max && length < min + 300) lengths.add(length);
  const formats = only(constraints, "format").filter(({ negated }) => !negated);
  const samples = formats.flatMap(({ name }) => STRING_FORMATS.get(name)?.samples ?? []);
  yield* samples;
  for (const sample of samples) yield* variants(sample, min, ruledOut);

  const patterns = only(constraints, "pattern").flatMap((each) =>
    each.negated ? [] : (readPattern(each.source) ?? []),
  );
  for (let variation = 0; variation < VARIATIONS + ruledOut && patterns.length > 0; variation++) {
    for (const length of lengths) {
      const texts = patterns.map((pattern) => pattern.sample(length, variation));
      const filler = FILLERS[variation % FILLERS.length];
      for (const text of new Set([...texts, texts.join(""), texts.toReversed().join("")]))
        yield* new Set([text, text.padEnd(length, filler), text.padStart(length, filler)]);
    }
  }
  for (const length of lengths) {
    yield "a".repeat(length);
    for (let count = 11; count <= 11 + ruledOut; count++) yield count.toString(36).padStart(length, "a");
  }
  for (const length of lengths) for (const filler of FILLERS) yield filler.repeat(length);
}

/** A format's sample, made longer or different in ways that most formats survive. */
function* variants(sample: string, length: number, count: number): Generator<string> {
  yield* [sample.padStart(length, "a"), sample.padEnd(length, "a"), "A".repeat(Math.ceil(length / 4) * 4)];
  yield sample.replace(/\.\d+/, (fraction) => fraction.padEnd(fraction.length + length - sample.length, "0"));
  yield sample.toUpperCase();
  for (let index = 1; index <= count; index++) {
    yield* [`${sample}${index}`, `a${index}${sample}`];
    yield sample.replace(/\d{4}/, (digits) => String(Number(digits) + index));
    yield sample.replace(/\d+(?=\D*$)/, (digits) =>
      String(Number(digits) + index).padStart(digits.length, "0"),
    );
  }
}
