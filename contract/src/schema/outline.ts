import { asArray } from "../json.js";
import { defaultOf } from "./defaults.js";
import { hintedType, isBinary, isNever, type JsonType } from "./dialect.js";
import { Run } from "./run.js";
import type { Shape } from "./shape.js";

// Values can combine the branches of `anyOf` in more ways than are worth keeping.
const MOST_NARROWED = 64;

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
  private readonly tupleLength: number;
  private readonly hasPatterns: boolean;
  private narrowed?: Map<string, Outline>;
  private objects?: readonly Outline[];

  /** `family` holds the outlines found from one root, so that a recursive schema has only so many. */
  constructor(
    private readonly shapes: readonly Shape[],
    private readonly family: Outline[] = [],
    taken?: readonly Shape[],
  ) {
    if (!taken) family.push(this);
    this.alternatives = taken ?? withBranches(shapes);
    this.tupleLength = this.alternatives.reduce((most, shape) => Math.max(most, shape.tupleLength), 0);
    this.hasPatterns = this.alternatives.some(({ parts }) => parts.some((each) => each.patternProperties));
    const parts = this.alternatives.flatMap((shape) => shape.parts);
    this.types = new Set(
      shapes.flatMap((shape) => shape.types ?? withBranches([shape]).flatMap(impliedTypes)),
    );
    this.names = new Set(this.alternatives.flatMap((shape) => [...shape.names]));
    const rest = parts.map(
      (part) => part.patternProperties ?? part.additionalProperties ?? part.unevaluatedProperties,
    );
    this.others = rest.some((each) => each && !isNever(each))
      ? "described"
      : rest.some(isNever)
        ? "refused"
        : "tolerated";
    this.binary = parts.some(isBinary);
  }

  /** The schema's valid default, as a copy; `undefined` if it has none. */
  get default(): unknown {
    return this.shapes.map(defaultOf).find((value) => value !== undefined);
  }

  /** Where several branches declare properties, the outline of each. They may disagree on a property's type. */
  get variants(): readonly Outline[] {
    if (!this.objects) {
      const declaring = this.alternatives.filter(({ names }) => names.size > 0);
      this.objects = declaring.length > 1 ? declaring.map((shape) => this.relative([shape])) : [];
    }
    return this.objects;
  }

  /** Whether the schema names this type. */
  has(type: JsonType): boolean {
    return this.types.has(type) || (type === "integer" && this.types.has("number"));
  }

  /** Calls that share a `run` share their work, as long as the values do not change between them. */
  accepts(value: unknown, run = new Run()): boolean {
    return this.shapes.some((shape) => shape.accepts(value, run));
  }

  /** The outline of only those branches that the value takes. All of them, if it is not valid. */
  takenBy(value: unknown, run: Run): Outline {
    const { shapes, alternatives } = this;
    if (alternatives.length === shapes.length || !shapes.every((shape) => shape.accepts(value, run)))
      return this;
    const taken = shapes.flatMap((shape) => shape.taken(value, run, true));
    const key = taken.map((shape) => alternatives.indexOf(shape)).join();
    this.narrowed ??= new Map();
    const outline = this.narrowed.get(key) ?? new Outline(taken, this.family, taken);
    // A condition is not among the alternatives, so the key does not say which one holds.
    if (this.narrowed.size < MOST_NARROWED && !key.includes("-")) this.narrowed.set(key, outline);
    return outline;
  }

  /** Whether a branch lists the name under `required`. */
  requires(name: string): boolean {
    return this.alternatives.some(({ parts }) =>
      parts.some(({ required }) => asArray(required).includes(name)),
    );
  }

  member(name: string): Outline {
    return this.child(this.names.has(name) ? name : undefined, (shape) => shape.member(name));
  }

  item(index: number): Outline {
    return this.child(Math.min(index, this.tupleLength), (shape) => shape.item(index));
  }

  private child(key: string | number | undefined, descend: (shape: Shape) => Shape): Outline {
    const known = this.children.get(key);
    if (known) return known;
    const shapes = [...new Set(this.alternatives.map(descend))];
    const outline = this.relative(shapes.filter(({ parts }) => parts.length > 0 && !parts.some(isNever)));
    if (key !== undefined || !this.hasPatterns) this.children.set(key, outline);
    return outline;
  }

  private relative(shapes: readonly Shape[]): Outline {
    const isSame = (other: Outline): boolean =>
      other.shapes.length === shapes.length && other.shapes.every((shape, index) => shape === shapes[index]);
    return this.family.find(isSame) ?? new Outline(shapes, this.family);
  }
}

function withBranches(shapes: readonly Shape[], found = new Set<Shape>()): Shape[] {
  return shapes.flatMap((shape) => {
    if (found.has(shape)) return [];
    found.add(shape);
    return [
      shape,
      ...withBranches(
        shape.branchings.flatMap((each) => each.branches()),
        found,
      ),
    ];
  });
}

function impliedTypes({ parts, types }: Shape): readonly JsonType[] {
  if (types) return types;
  return parts.flatMap((part): JsonType[] => {
    const hinted = hintedType(part);
    if (hinted) return [hinted];
    return (part.minimum ?? part.maximum ?? part.multipleOf) === undefined ? [] : ["number"];
  });
}
