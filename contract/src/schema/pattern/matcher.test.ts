import { RegExpParser } from "@eslint-community/regexpp";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { compilePattern } from "../dialect.js";
import { validator } from "../testing/validate.js";
import { spend, TooCostly, withOneAllowance } from "./allowance.js";
import { Backtracker } from "./backtracker.js";
import { compileMatcher } from "./matcher.js";

const ATOMS = String.raw`a b - 😀 . \d \w \s \S [ab] [^a] [😀b] [] [^] \p{L} \- \ud83d \x61 \n ^ $ \b \B`;
const GROUPS = ["(", "(?:", "(?=", "(?!", "(?<=", "(?<!"];
const REPEATS = ["", "", "", "*", "+", "?", "*?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"];

const { pattern } = fc.letrec((tie) => ({
  pattern: fc
    .array(
      fc.array(tie("term"), { maxLength: 4 }).map((terms) => terms.join("")),
      { minLength: 1, maxLength: 2 },
    )
    .map((alternatives) => alternatives.join("|")),
  term: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...ATOMS.split(" ")),
        fc.tuple(fc.constantFrom(...GROUPS), tie("pattern")).map(([open, inner]) => `${open}${inner})`),
      ),
      fc.constantFrom(...REPEATS),
    )
    .map(([atom, repeat]) => (/^([$^]|\\b|\(\?<?[=!].*)$/i.test(atom) ? atom : atom + repeat)),
}));
const text = fc.string({ unit: fc.constantFrom(..."aab1- \né😀", "\ud83d"), maxLength: 6 });

describe("compileMatcher", () => {
  it("answers as the engine does, on generated patterns", () => {
    const agrees = fc.property(
      pattern,
      fc.boolean(),
      fc.array(text, { minLength: 12 }),
      (inner, whole, texts) => {
        const source = whole ? `^(?:${inner})$` : inner;
        const native = compilePattern(source);
        const root = new RegExpParser().parsePattern(source, 0, source.length, { unicode: native.unicode });
        // Left to itself, V8 also tries an empty match in the middle of a surrogate pair.
        const standard = new RegExp(`^[^]*?(?:${source})`, native.flags);
        const expected = texts.map((each) => standard.test(each));
        const matcher = compileMatcher(source);
        expect(texts.map((each) => matcher.test(each))).toEqual(expected);
        const backtracker = new Backtracker(root, native.unicode);
        try {
          expect(texts.map((each) => backtracker.test(each))).toEqual(expected);
        } catch (error) {
          // Nested repeats can be too much for it even on six characters.
          fc.pre(!(error instanceof TooCostly));
          throw error;
        }
      },
    );
    fc.assert(agrees, { seed: 1, numRuns: 400, maxSkipsPerRun: 0.01 });
  });

  it.each([
    [
      "backreferences",
      String.raw`(a|b) (a*) (.+?) (a|(b))+ (?:(a)|b)* (a*)* (?=(.*)) (?=(a+?)) (?!(a)b) (?<=(.+)) (?<=\1(.)) (b\1?){2}
        \1 \1 \2 \1+ \2{2} (?!\1) (?<!\2) .* a ^ $`,
      [1, 2],
    ],
    [
      "long repeats",
      String.raw`a{33} [ab]{34,40} .{0,35} [^b]{36,} (a|😀){2,66} (?:[ab].){17,20} (?:a{33}b?){1,8} (?:ab|.a|b){0,18}b
        (?=.{35}b) (?<![ab]{33}) (?:.{33}b)+ a.{31} b a ^ $ \b`,
      [1, 2, 16, 17, 32, 33, 35],
    ],
  ])("answers as the engine does, with %s", (_, terms, lengths) => {
    const term = fc.constantFrom(...terms.split(/\s+/));
    const piece = fc.tuple(fc.constantFrom("a", "a", "b", "ab", "😀"), fc.constantFrom(...lengths));
    const pieces = fc
      .array(piece, { maxLength: 4 })
      .map((all) => all.map(([one, n]) => one.repeat(n)).join(""));
    const verdicts = new Set();
    const agrees = fc.property(
      fc.array(term, { minLength: 2, maxLength: 4 }),
      fc.array(pieces, { minLength: 12 }),
      (chosen, texts) => {
        const source = chosen.join("");
        const standard = new RegExp(`^[^]*?(?:${source})`, compilePattern(source).flags);
        const matcher = compileMatcher(source);
        const expected = texts.map((each) => standard.test(each));
        expect(texts.map((each) => matcher.test(each))).toEqual(expected);
        for (const each of expected) verdicts.add(each);
      },
    );
    fc.assert(agrees, { seed: 1, numRuns: 300 });
    expect(verdicts.size).toBe(2);
  });

  it.each([
    ["^(a+)+$", "a", "!", "a"],
    ["^(\\w+\\s?)*$", "word", "!", " "],
    ["\\s+$", " ", "x", " "],
    ["^(?:a?b?){100}a*$", "a", "!", ""],
    ["^.*a.*b.*c$", "ab", "", "c"],
    ["^(?=(a|a)*$)(?!.*b)", "a", "!", ""],
  ])("ends on a text that makes the engine backtrack through %s", (source, piece, wrong, right) => {
    const check = validator({ pattern: source });
    const long = piece.repeat(50_000);
    expect(check(long + wrong)).toEqual([`: must match the pattern ${source}`]);
    expect(check(long + right)).toEqual([]);
  });

  it("ends on a text that nearly fits a long repeat, again and again", () => {
    const matcher = compileMatcher("[a-z]{50000}(x|y)");
    const long = `${"a".repeat(49_999)}x-`.repeat(4);
    expect([matcher.test(long), matcher.test(`${long}${"a".repeat(50_000)}x`)]).toEqual([false, true]);
  });

  it("reads a long text once to refuse it", () => {
    const check = validator({ properties: { code: { pattern: "^a+$" } } });
    const code = `${"a".repeat(5000)}!`;
    const test = vi.spyOn(RegExp.prototype, "test");
    const issues = check({ code });
    const reads = test.mock.calls.filter(([text]) => text === code).length;
    test.mockRestore();
    expect([issues, reads]).toEqual([["code: must match the pattern ^a+$"], 1]);
  });

  it("ends on such a property name", () => {
    const check = validator({ patternProperties: { "^(a+)+$": {} }, additionalProperties: false });
    const name = "a".repeat(100);
    expect(check({ [name]: 1, [`${name}!`]: 1 })).toEqual([`${name}!: is not a known property`]);
  });

  it("stays right when a text leads to more states than it keeps", () => {
    const matcher = compileMatcher("1[01]{14}(x|$)");
    const noise = Array.from({ length: 3000 }, (_, index) => (index * 7919).toString(2)).join("");
    expect(matcher.test(`${noise}1${"0".repeat(14)}`)).toBe(true);
    expect(matcher.test(`${noise}0${"1".repeat(14)}`)).toBe(false);
  });

  it("matches a backreference on a long text, and a huge repeat", () => {
    const long = `'${"ab".repeat(100_000)}`;
    expect([`${long}'`, long].map((each) => compileMatcher("^(['\"]).*\\1$").test(each))).toEqual([
      true,
      false,
    ]);
    expect(["ab", "ba"].map((each) => compileMatcher("(ab){1,999999}").test(each))).toEqual([true, false]);
  });

  describe("where only backtracking can match", () => {
    const pattern = "^(a+)+\\1$";
    const refusal = [
      `: takes too many steps to check against the pattern ${pattern}: send shorter text, or less of it`,
    ];

    it.each([
      ["by itself", { pattern }],
      ["under not", { not: { pattern } }],
    ])("refuses a text that takes too many steps, %s", (_, schema) => {
      expect(validator(schema)(`${"a".repeat(100)}!`)).toEqual(refusal);
    });

    it("counts the steps of all the texts of a value together, and anew for the next value", () => {
      const check = validator({ items: { not: { pattern } } });
      const item = `${"a".repeat(12)}!`;
      expect([check(Array(1000).fill(item)), check([item])]).toEqual([refusal, []]);
    });

    it("ignores a default that takes too many steps, and fills in the others", () => {
      const properties = { costly: { pattern, default: `${"a".repeat(100)}!` }, plain: { default: 1 } };
      const value = {};
      expect([validator({ properties }, { fillDefaults: true })(value), value]).toEqual([[], { plain: 1 }]);
    });

    it("does not hold a declared name that takes too many steps against a value without it", () => {
      const properties = { [`${"a".repeat(100)}!`]: {}, plain: { default: 1 } };
      const check = validator({ properties, patternProperties: { [pattern]: {} } }, { fillDefaults: true });
      const value = {};
      expect([check(value), value]).toEqual([[], { plain: 1 }]);
    });

    it("fills in a default however few steps the first value has left", () => {
      const properties = { code: { pattern, default: "aa" } };
      const check = validator({ properties }, { fillDefaults: true });
      const [first, second] = [{}, {}];
      withOneAllowance(() => {
        spend(2_000_000);
        check(first);
      });
      check(second);
      expect([first, second]).toEqual([{ code: "aa" }, { code: "aa" }]);
    });
  });
});
