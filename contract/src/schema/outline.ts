import { defaultOf } from "./defaults.js";
import type { JsonType } from "./dialect.js";
import { NEVER } from "./reader.js";
import type { Shape } from "./shape.js";

/** A loose view of a schema, across all of its branches: enough to decide what a piece of text stands for. */
export class Outline {
  /** The types that the schema names or implies. Empty where it says nothing. */
  readonly types: ReadonlySet<JsonType>;
  /** The declared properties. */
  readonly names: ReadonlySet<string>;
  /** Whether an object may have further properties, and whether the schema says so or is only silent. */
  readonly others: "described" | "tolerated" | "refused";
  /** Whether it describes raw bytes. */
  readonly binary: boolean;
  private readonly alternatives: readonly Shape[];
  private readonly children = new Map<string | number | undefined, Outline>();
  private objects?: readonly Outline[];

  constructor(private readonly shapes: readonly Shape[]) {
    this.alternatives = shapes.flatMap(withBranches);
    const parts = this.alternatives.flatMap((shape) => shape.parts);
    this.types = new Set(shapes.flatMap((shape) => shape.types ?? withBranches(shape).flatMap(impliedTypes)));
    this.names = new Set(this.alternatives.flatMap((shape) => [...shape.names]));
    const rest = parts.map(
      (part) => part.patternProperties ?? part.additionalProperties ?? part.unevaluatedProperties,
    );
    this.others = rest.some(Boolean) ? "described" : rest.includes(false) ? "refused" : "tolerated";
    this.binary = parts.some(
      (part) => part.format === "binary" || (part.contentMediaType !== undefined && !part.contentEncoding),
    );
  }

  /** The schema's valid default, as a copy; `undefined` if it has none. */
  get default(): unknown {
    return this.shapes.map(defaultOf).find((value) => value !== undefined);
  }

  /** Where several branches declare properties, the outline of each. They may disagree on a property's type. */
  get variants(): readonly Outline[] {
    if (!this.objects) {
      const declaring = this.alternatives.filter(({ names }) => names.size > 0);
      this.objects = declaring.length > 1 ? declaring.map((shape) => new Outline([shape])) : [];
    }
    return this.objects;
  }

  /** Whether the schema names this type. */
  has(type: JsonType): boolean {
    return this.types.has(type) || (type === "integer" && this.types.has("number"));
  }

  accepts(value: unknown): boolean {
    return this.shapes.some((shape) => shape.accepts(value, { visits: 0 }));
  }

  member(name: string): Outline {
    return this.child(this.names.has(name) ? name : undefined, (shape) => shape.member(name));
  }

  item(index: number): Outline {
    const slot = this.alternatives.reduce((most, shape) => Math.max(most, shape.tupleLength), 0);
    return this.child(Math.min(index, slot), (shape) => shape.item(index));
  }

  private child(key: string | number | undefined, descend: (shape: Shape) => Shape): Outline {
    const known = this.children.get(key);
    if (known) return known;
    const shapes = [...new Set(this.alternatives.map(descend))];
    const outline = new Outline(shapes.filter(({ parts }) => parts.length > 0 && !parts.includes(NEVER)));
    const byPattern =
      key === undefined &&
      this.alternatives.some(({ parts }) => parts.some((each) => each.patternProperties));
    if (!byPattern) this.children.set(key, outline);
    return outline;
  }
}

function withBranches(shape: Shape): Shape[] {
  return [shape, ...shape.branchings.flatMap((each) => each.branches()).flatMap(withBranches)];
}

// People leave out `type` beside `properties` or `items`.
function impliedTypes({ parts, types }: Shape): readonly JsonType[] {
  if (types) return types;
  return parts.flatMap((part): JsonType[] => {
    if (part.properties ?? part.additionalProperties ?? part.patternProperties) return ["object"];
    if (part.items ?? part.prefixItems) return ["array"];
    return (part.minimum ?? part.maximum ?? part.multipleOf) === undefined ? [] : ["number"];
  });
}
