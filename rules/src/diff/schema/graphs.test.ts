import { describe, expect, it } from "vitest";
import { createSchemaComparer } from "./index.js";
import {
  alarms,
  compare,
  compareVersions,
  contractOf,
  object,
  REQUEST,
  RESPONSE,
  ref,
} from "./testing/compare.js";
import { string } from "./testing/schemas.js";

function graph(size: number, node: (index: number) => unknown) {
  const components = Object.fromEntries(
    Array.from({ length: size }, (_, index) => [`N${index}`, node(index)]),
  );
  return { schema: ref("N0"), components };
}

/** Resources that each refer to others, by id or expanded, as in a payment API. */
function resources(size: number, last: object) {
  const link = (index: number) => ({
    anyOf: [string, ref(`N${index % size}`), ref(`N${(index * 7 + 3) % size}`)],
  });
  return graph(size, (index) =>
    object(
      {
        object: { const: `n${index}` },
        next: link(index + 1),
        other: link(index * 3),
        ...(index === size - 1 && { last }),
      },
      ["object", "next"],
    ),
  );
}

describe("schemas that refer to each other", () => {
  it("are equal to themselves, however many there are", () => {
    expect(compareVersions(resources(1500, string), resources(1500, string), RESPONSE)).toEqual([]);
  });

  it("show one edit deep in a cyclic graph of unions once, and only to the side that it breaks", () => {
    const [base, revision] = [resources(40, string), resources(40, { type: ["string", "null"] })];
    const found = compareVersions(base, revision, RESPONSE);
    expect(found).toMatchObject([{ kind: "type-widened", unproven: false }]);
    expect(found[0]?.revisionAt).toEqual(["components", "schemas", "N39", "properties", "last", "type"]);
    expect(alarms(compareVersions(base, revision, REQUEST))).toEqual([]);
  });

  it("are followed down a long chain without overflowing the stack", () => {
    const chain = (end: object) =>
      graph(1200, (index) => (index === 1199 ? end : object({ next: ref(`N${index + 1}`) }, ["next"])));
    expect(alarms(compareVersions(chain({ maxLength: 1 }), chain({ maxLength: 2 }), REQUEST))).toEqual([]);
    expect(compareVersions(chain({ maxLength: 2 }), chain({ maxLength: 1 }), REQUEST)).toMatchObject([
      { kind: "bound-tightened" },
    ]);
  });

  it("do not keep what was assumed of a cycle once it proves wrong", () => {
    const cycle = (type: string) => ({
      schema: object({ first: ref("A"), second: { anyOf: [ref("B"), string] } }),
      components: { A: object({ b: ref("B"), size: { type } }), B: object({ a: ref("A") }) },
    });
    const [base, revision] = [contractOf(cycle("number")), contractOf(cycle("integer"))];
    const comparer = createSchemaComparer(base, revision);
    const witnesses = ["A", "B"].map((name) => {
      const root = { value: ref(name), at: [] };
      return comparer.compare(root, root, REQUEST).map(({ witness }) => witness?.value);
    });
    expect(witnesses).toEqual([[{ size: 0.5 }], [{ a: { size: 0.5 } }]]);
  });

  it("may apply themselves to the same value", () => {
    const loop = (maxLength: number) =>
      graph(2, (index) => (index === 0 ? { allOf: [ref("N1")], maxLength } : { anyOf: [ref("N0")] }));
    expect(alarms(compareVersions(loop(2), loop(1), REQUEST))).toEqual(["bound-tightened"]);
  });
});

describe("schemas with too many combinations", () => {
  const names = Array.from({ length: 30 }, (_, index) => `p${index}`);
  const choices = names.map((name) => ({ anyOf: [{ required: [name] }, { required: [`${name}x`] }] }));

  it("still show an edit beside them, and raise no alarm for a harmless one", () => {
    const schema = (type: string) => ({ ...object({ size: { type } }), allOf: choices });
    expect(alarms(compare(schema("integer"), schema("number"), REQUEST))).toEqual([]);
    expect(alarms(compare(schema("number"), schema("integer"), REQUEST))).toEqual(["type-narrowed size"]);
  });

  it("end in an unproven break where they cannot be decided", () => {
    const open = { type: "object", anyOf: names.map((name) => ({ properties: { [name]: string } })) };
    const closed = { ...open, unevaluatedProperties: false };
    expect(compare(closed, closed, REQUEST)).toEqual([]);
    expect(alarms(compare(open, closed, REQUEST))).toContain("constraint-tightened?");
  });
});
