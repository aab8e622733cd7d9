import { createSchemaCompiler } from "@specbound/contract/schema";
import { describe, expect, it } from "vitest";
import { createSampler } from "./index.js";
import { contractOf, object, ref } from "./testing/compare.js";
import { Random, SchemaMaker } from "./testing/random-schemas.js";
import { string } from "./testing/schemas.js";

function sample(schema: unknown, direction: "request" | "response" = "response") {
  const contract = contractOf({ schema: ref("Root"), components: { Root: schema } });
  const value = createSampler(contract).sample(contract.root.value, direction);
  return { value, issues: createSchemaCompiler(contract).compile(contract.root.value, direction)(value) };
}

describe("a sample", () => {
  it("takes valid examples and defaults, and makes up the rest", () => {
    const schema = object({
      name: { ...string, examples: [7, "Ada"] },
      size: { type: "integer", default: 20 },
      code: { ...string, pattern: "^[A-Z]{2}$", example: "wrong" },
      email: string,
      born: { type: ["null", "string"], format: "date" },
      tags: { type: "array", items: { enum: ["new", "old"] } },
    });
    expect(sample(schema).value).toEqual({
      name: "Ada",
      size: 20,
      code: "AA",
      email: "ada@example.com",
      born: "2025-01-15",
      tags: ["new"],
    });
  });

  it("leaves out what is no part of its direction", () => {
    const schema = object({ id: { ...string, readOnly: true }, pin: { ...string, writeOnly: true } }, [
      "id",
      "pin",
    ]);
    expect([sample(schema, "request").value, sample(schema, "response").value]).toEqual([
      { pin: "pin" },
      { id: "id" },
    ]);
  });

  it("ends on a recursive schema", () => {
    const schema = object({ parent: ref("Root"), children: { type: "array", items: ref("Root") } }, [
      "children",
    ]);
    expect(sample(schema).value).toEqual({ children: [] });
  });

  it("is missing where nothing is valid", () => {
    expect(sample({ type: "integer", minimum: 0.2, maximum: 0.8 }).value).toBeUndefined();
  });

  it("is valid for random schemas", () => {
    const samples = Array.from({ length: 400 }, (_, seed) =>
      sample(new SchemaMaker(new Random(seed), false).schema(2)),
    );
    const found = samples.filter(({ value }) => value !== undefined);
    expect(found.length).toBeGreaterThan(300);
    expect(found.filter(({ issues }) => issues.length > 0)).toEqual([]);
  });
});
