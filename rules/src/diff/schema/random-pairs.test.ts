import { describe, expect, it } from "vitest";
import { judgeEdit, judgeRewrite } from "./testing/judge.js";

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

describe("random schema pairs, with Ajv as the judge", () => {
  it.each([
    ["types, bounds, enums, required properties and unions", true],
    ["all keywords", false],
  ])("of %s have no missed break and no untrue witness, and nearly all their breaks have one", (_, plain) => {
    const verdicts = seeds(150).map((seed) => judgeEdit(seed, plain));
    expect(verdicts.filter(({ missed, untrue }) => missed.length + untrue.length > 0)).toEqual([]);
    const breaks = verdicts.flatMap((each) => each.breaks);
    expect(breaks.length).toBeGreaterThan(40);
    expect(breaks.filter(({ witness }) => witness).length / breaks.length).toBeGreaterThan(0.95);
  });

  it("raise no alarm on a rewrite", () => {
    expect(
      seeds(50)
        .map(judgeRewrite)
        .filter(({ alarms }) => alarms.length > 0),
    ).toEqual([]);
  });

  it("raise no alarm on the rewrite of a schema that is too hard to search", () => {
    // This seed makes a recursive schema with `unevaluatedProperties` over a union.
    expect(judgeRewrite(2949).alarms).toEqual([]);
  });
});
