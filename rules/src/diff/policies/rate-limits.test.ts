import { expect, it } from "vitest";
import { api, verdicts } from "../testing/specs.js";

const TEN = { limit: 10, window: "1m" };

/** One operation for each value of `x-rate-limit`. */
function limited(buckets, ...charges) {
  const paths = Object.fromEntries(
    charges.map((names, index) => [`/${index}`, { get: { "x-rate-limit": names } }]),
  );
  return api({}, { paths, "x-specbound": { buckets } });
}

it.each([
  [{ window: "60s" }, []],
  [{ limit: 9 }, ["!rate-limit-tightened"]],
  [{ limit: 11 }, ["rate-limit-relaxed"]],
  [{ window: "2m" }, ["!rate-limit-tightened"]],
  [{ window: "30s" }, ["rate-limit-relaxed"]],
  [{ limit: 5, window: "1s" }, ["!rate-limit-tightened"]],
  [{ limit: 20, window: "2m" }, ["!rate-limit-tightened"]],
  [{ limit: 30, window: "2m" }, ["rate-limit-relaxed"]],
  [{ per: "key" }, ["rate-limit-relaxed"]],
  [{ per: "ip" }, ["!rate-limit-tightened"]],
])("10 a minute per tenant, changed by %j", (change, expected) => {
  expect(verdicts(limited({ default: TEN }, []), limited({ default: { ...TEN, ...change } }, []))).toEqual(
    expected,
  );
});

it("finds a bucket that newly applies, unless it can never run out first", () => {
  const buckets = { default: TEN, small: { ...TEN, limit: 1 }, large: { ...TEN, limit: 99 } };
  expect(verdicts(limited(buckets, []), limited(buckets, ["small"]))).toEqual(["!rate-limit-added"]);
  expect(verdicts(limited(buckets, false), limited(buckets, []))).toEqual(["!rate-limit-added"]);
  expect(verdicts(limited(buckets, []), limited(buckets, ["large"]))).toEqual([]);
  expect(verdicts(limited(buckets, []), limited(buckets, false))).toEqual(["rate-limit-relaxed"]);
});

it("lets a bucket be renamed or split, but not merged", () => {
  const apart = limited({ a: TEN, b: TEN }, ["a"], ["b"]);
  const together = limited({ a: TEN }, ["a"], ["a"]);
  expect(verdicts(together, limited({ c: TEN }, ["c"], ["c"]))).toEqual([]);
  expect(verdicts(together, apart)).toEqual([]);
  expect(verdicts(apart, together)).toEqual(["!rate-limit-shared"]);
});

it("lets a new operation use an old bucket", () => {
  expect(verdicts(limited({ a: TEN }, ["a"]), limited({ b: TEN }, ["b"], ["b"]))).toEqual([
    "operation-added",
  ]);
});
