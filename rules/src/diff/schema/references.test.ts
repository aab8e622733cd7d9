import { expect, test } from "vitest";
import { alarms, compareVersions, object, REQUEST, ref } from "./testing/compare.js";

test("a `$dynamicRef` beside a `$ref` counts, as it does for the validator", () => {
  const version = (maxLength: number) => ({
    schema: { ...ref("Text"), $dynamicRef: "#/components/schemas/Short" },
    components: { Text: { type: "string" }, Short: { maxLength } },
  });
  const [change] = compareVersions(version(5), version(4), REQUEST);
  expect(change).toMatchObject({
    witness: { value: "aaaaa" },
    revisionAt: ["components", "schemas", "Short", "maxLength"],
  });
});

test("a reference under an `$id` leads into that schema, so the same one can have two targets", () => {
  const owner = (name: string, maximum: number) =>
    object({ size: { $ref: "#/$defs/Size" } }, [], {
      $id: `https://example.com/${name}`,
      $defs: { Size: { type: "integer", maximum } },
    });
  const version = (maximum: number) => ({
    schema: object({ box: ref("Box"), bag: ref("Bag") }),
    components: { Box: owner("box", 9), Bag: owner("bag", maximum) },
  });
  expect(alarms(compareVersions(version(9), version(9), REQUEST))).toEqual([]);
  expect(compareVersions(version(9), version(5), REQUEST)).toMatchObject([
    { path: "bag.size", witness: { value: { bag: { size: 6 } } } },
  ]);
});
