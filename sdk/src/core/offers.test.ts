import { expect, test } from "vitest";
import { plainJson } from "./bodies.js";
import { byValue } from "./offers.js";

test("a file is not lost beside a property named toJSON that is no function", () => {
  const encode = byValue({ type: "application/json", encode: plainJson, takes: ["object"] });
  const file = new Blob(["a"]);
  expect(() => encode({ toJSON: "yes", file })).toThrow("cannot be sent as application/json");
  expect(encode({ toJSON: () => 1, file })).toEqual(["application/json", "1"]);
});
