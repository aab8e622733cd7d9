import { asObject, isObject, type JsonObject, type JsonPath, setMember, valueAt } from "../json.js";
import { formatPointer } from "../refs.js";
import { componentName } from "./component-name.js";
import { SECTIONS } from "./grammar.js";
import { LIMITS, PAST_LIMIT } from "./limits.js";
import { PathMap } from "./path-map.js";
import { Reference } from "./references.js";
import { errorAt, type Place, type SpecFile } from "./spec-file.js";

export interface Bundle {
  readonly document: unknown;
  /** Where a part of the document was written. */
  originOf(at: JsonPath): Place;
}

/** The root file as its own bundle. */
export function unbundled(root: SpecFile): Bundle {
  return { document: root.data, originOf: (at) => ({ file: root, at }) };
}

/**
 * Copies the root file with each `Reference` resolved. A target is written out in place if the reference is a
 * path, an entry of `components` or stands where OpenAPI has no `$ref`; any other becomes a new component.
 */
export class Bundler implements Bundle {
  readonly document: unknown;
  private readonly origins = new PathMap<Place>();
  /** For each file, where its parts stand in the bundle. */
  private readonly homes = new Map<SpecFile, PathMap<JsonPath>>();
  /** The pointers that are still to be written, each at `at`. */
  private readonly pending: { reference: Reference; at: JsonPath }[] = [];
  /** The references that are being written out, to notice one that contains itself. */
  private readonly enclosing = new Set<Reference>();
  private values = 0;
  private characters = 0;

  constructor(private readonly root: SpecFile) {
    this.document = this.place({ file: root, at: [] }, []);
    // Other tools' extensions come last, so that no schema gets its home inside one.
    for (const inExtension of [false, true]) {
      for (const { reference, at } of this.pending) {
        if (reference.shape !== "extension" && !this.homeOf(reference.target)) this.addComponent(reference);
        if (inExtension) this.writePointer(reference, at);
      }
    }
  }

  originOf(at: JsonPath): Place {
    const { value: origin, rest } = this.origins.nearest(at) ?? unreachable();
    return { file: origin.file, at: [...origin.at, ...rest] };
  }

  private homeOf({ file, at }: Place): JsonPath | undefined {
    const found = this.homes.get(file)?.nearest(at);
    return found && [...found.value, ...found.rest];
  }

  /** The copy of a file's part that is to stand at `at`. */
  private place(origin: Place, at: JsonPath): unknown {
    this.origins.set(at, origin);
    if (!this.homeOf(origin)) {
      const homes = this.homes.get(origin.file) ?? new PathMap<JsonPath>();
      this.homes.set(origin.file, homes);
      homes.set(origin.at, at);
    }
    return this.copy(valueAt(origin.file.data, origin.at), at);
  }

  private copy(value: unknown, at: JsonPath): unknown {
    this.count(value, at);
    if (value instanceof Reference) {
      this.pending.push({ reference: value, at });
      return "";
    }
    if (Array.isArray(value)) return value.map((item, index) => this.copy(item, [...at, index]));
    if (!isObject(value)) return value;
    const { $ref } = value;
    if ($ref instanceof Reference && this.belongsAt($ref, value, at)) return this.writeOut($ref, value, at);
    const copy = {};
    for (const key of Object.keys(value)) setMember(copy, key, this.copy(value[key], [...at, key]));
    return copy;
  }

  private belongsAt(reference: Reference, owner: JsonObject, at: JsonPath): boolean {
    const { shape, target, inline } = reference;
    if (inline) return true;
    const isComponent = at.length === 3 && at[0] === "components" && at[1] === SECTIONS.get(shape);
    // A path item that serves a second path is written out again, as few tools follow a `$ref` there.
    if (shape === "path item" && at.length === 2 && target.file !== this.root) return true;
    if (this.homeOf(target)) return false;
    const addsNothing = Object.keys(owner).every((key) => /^(\$ref|summary|description|title)$/.test(key));
    return shape === "path item" || (isComponent && addsNothing);
  }

  /** The target in the place of the object that refers to it, under that object's other keys. */
  private writeOut(reference: Reference, owner: JsonObject, at: JsonPath): unknown {
    const from = this.originOf(at);
    if (this.enclosing.has(reference)) throw errorAt(from, "this $ref leads to something that contains it.");
    if (this.enclosing.size > LIMITS.depth) throw errorAt(from, PAST_LIMIT.depth);
    this.enclosing.add(reference);
    const before = this.pending.length;
    const copy = this.place(reference.target, at);
    this.enclosing.delete(reference);
    if (!isObject(copy)) return copy;
    for (const key of Object.keys(owner).filter((each) => each !== "$ref")) {
      if (Object.hasOwn(copy, key)) {
        // The target's own value for this key is dropped, and the pointers in it with it.
        this.pending.push(...this.pending.splice(before).filter((each) => each.at[at.length] !== key));
      }
      this.origins.set([...at, key], { ...from, at: [...from.at, key] });
      setMember(copy, key, this.copy(owner[key], [...at, key]));
    }
    return copy;
  }

  private addComponent({ target, shape }: Reference): void {
    const section = ["components", SECTIONS.get(shape) ?? unreachable()];
    for (const at of [section.slice(0, 1), section])
      if (!isObject(valueAt(this.document, at))) this.set(at, {});
    const at = [...section, componentName(target, asObject(valueAt(this.document, section)), this.root.url)];
    this.set(at, this.place(target, at));
  }

  private writePointer({ target }: Reference, at: JsonPath): void {
    const home = this.homeOf(target);
    const ownerAt = at.slice(0, -1);
    if (home) this.set(at, formatPointer(home));
    else this.set(ownerAt, this.place(target, ownerAt));
  }

  private set(at: JsonPath, value: unknown): void {
    const owner = valueAt(this.document, at.slice(0, -1));
    if (typeof owner === "object" && owner !== null) setMember(owner, at.at(-1) ?? "", value);
  }

  // Writing targets out can multiply them, as aliases can.
  private count(value: unknown, at: JsonPath): void {
    this.characters += String(at.at(-1)).length + (typeof value === "string" ? value.length : 0);
    if (++this.values > LIMITS.values) throw errorAt(this.originOf(at), PAST_LIMIT.values);
    if (this.characters > LIMITS.bytes) throw errorAt(this.originOf(at), PAST_LIMIT.bytes);
    if (at.length > LIMITS.depth) throw errorAt(this.originOf(at), PAST_LIMIT.depth);
  }
}

function unreachable(): never {
  throw new Error("The bundler lost track of a part of the spec.");
}
