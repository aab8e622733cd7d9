import { builtInExtensions } from "../extensions/built-in.js";
import { asObject, isObject, type JsonObject, type JsonPath, valueAt } from "../json.js";
import { parsePointer } from "../refs.js";
import { isKind, isList, SECTIONS, type Shape } from "./grammar.js";
import { setOwn } from "./parsed.js";
import { isIdentified, Resolver, Unresolved } from "./resolver.js";
import { errorAt, type Place, type SpecFile } from "./spec-file.js";
import type { SpecFiles } from "./spec-files.js";
import { describePlace, describeValue, walk } from "./walk.js";

/** A reference that the bundle cannot keep as written. It takes the place of its text in the file's data. */
export class Reference {
  constructor(
    readonly target: Place,
    readonly shape: Shape,
    /** Whether it stands where OpenAPI has no `$ref`, so that its target must be written out there. */
    readonly inline: boolean,
  ) {}
}

/** A `$ref`, or an entry of a discriminator's mapping: the text at `owner[key]`. */
interface Link {
  readonly owner: JsonObject;
  readonly key: string;
  readonly text: string;
  /** Of `owner`. */
  readonly place: Place;
  readonly shape: Shape;
  readonly inline: boolean;
  /** Whether it may stay as it is if it leads nowhere. */
  readonly optional: boolean;
}

// With one of these in the wrong form, operations would silently go missing. Lint reports the rest.
const SKELETON: ReadonlySet<Shape> = new Set<Shape>([
  "components",
  "paths",
  "path item",
  "operation",
  "parameter",
  "request body",
  "responses",
  "response",
  "media type",
]);

/**
 * Reads every file that the root refers to and checks each reference. Those that are not plain pointers within
 * the root become `Reference`s; the result says whether there were any.
 */
export async function resolveReferences(root: SpecFile, files: SpecFiles): Promise<boolean> {
  const resolver = new Resolver(files, root);
  const finder = new LinkFinder(root, resolver);
  const targets = new Map<Link, Place>();
  const follow = async (link: Link): Promise<void> => {
    try {
      const target = await resolver.resolve(link.text, link.place);
      checkTarget(link, target);
      targets.set(link, target);
      finder.search(target, link.shape, link.inline);
    } catch (error) {
      if (!(error instanceof Unresolved)) throw error;
      if (!link.optional) throw linkError(link, error.message);
    }
  };

  finder.search({ file: root, at: [] }, "document", false);
  const postponed: Link[] = [];
  for (let next = 0; next < finder.links.length || postponed.length > 0; ) {
    const fresh = next < finder.links.length;
    const link = fresh ? finder.links[next++] : postponed.shift();
    if (link && fresh && resolver.isUnknownUrl(link.text)) postponed.push(link);
    else if (link) await follow(link);
  }
  refuseLoops(targets);

  // Every reference becomes a pointer from the document's root, whose meaning an `$id` would change.
  for (const schema of finder.identified)
    for (const key of ["$id", "$anchor"]) Reflect.deleteProperty(schema, key);
  const changed = [...targets].filter(([link, target]) => !staysAsWritten(link, target, root));
  for (const [{ owner, key, shape, inline }, target] of changed) {
    const earlier = owner[key];
    // What an extension refers to may also be part of the API, and then that reading counts.
    if (earlier instanceof Reference && shape === "extension") continue;
    setOwn(owner, key, new Reference(target, shape, inline));
  }
  return changed.length > 0;
}

class LinkFinder {
  readonly links: Link[] = [];
  readonly identified = new Set<JsonObject>();
  private readonly searched = new Map<Shape, Set<unknown>>();
  /** The extensions whose values we read, and so need written out. */
  private readonly ours: ReadonlySet<unknown>;

  constructor(
    private readonly root: SpecFile,
    private readonly resolver: Resolver,
  ) {
    const declared = Object.keys(asObject(valueAt(root.data, ["x-specbound", "extensions"])));
    this.ours = new Set([...builtInExtensions.map(({ name }) => name), ...declared]);
  }

  search({ file, at: startAt }: Place, startShape: Shape, inlined: boolean): void {
    const start = valueAt(file.data, startAt);
    if (!this.isNew(start, startShape)) return;
    const inOurs = inlined && startShape === "extension";
    walk(start, startShape, startAt, (value, shape, at) => {
      if (shape === "string" && (typeof value === "number" || typeof value === "boolean")) respell(file, at);
      checkSkeleton(value, shape, file, at);
      if (!isObject(value)) return;
      if (shape === "schema" && isIdentified(value)) {
        this.identified.add(value);
        this.resolver.identify(value, { file, at: [...at] });
      }
      if (shape === "discriminator") this.addMapping(value, { file, at: [...at] });
      if (typeof value.$ref === "string") {
        const foreign = shape === "extension" && !inOurs && !at.some((key) => this.ours.has(key));
        const inline = !foreign && !SECTIONS.has(shape);
        const place = { file, at: [...at] };
        this.links.push({
          owner: value,
          key: "$ref",
          text: value.$ref,
          place,
          shape,
          inline,
          optional: foreign,
        });
      } else if (value.$ref !== undefined && SECTIONS.has(shape)) {
        const hint = value.$ref === null ? " Put it in quotes: in YAML, # starts a comment." : "";
        throw errorAt(
          { file, at: [...at, "$ref"] },
          `$ref is ${describeValue(value.$ref)}, not a string.${hint}`,
        );
      }
    });
  }

  private isNew(value: unknown, shape: Shape): boolean {
    const searched = this.searched.get(shape) ?? new Set();
    this.searched.set(shape, searched);
    return !searched.has(value) && searched.add(value).has(value);
  }

  private addMapping(discriminator: JsonObject, { file, at }: Place): void {
    const add = (owner: JsonObject, key: string, ownerAt: JsonPath): void => {
      const text = owner[key];
      // Anything else is the name of a component.
      if (typeof text !== "string" || !/[#/]|\.(ya?ml|json)$/i.test(text)) return;
      const optional = file === this.root && text.startsWith("#");
      this.links.push({
        owner,
        key,
        text,
        place: { file, at: ownerAt },
        shape: "schema",
        inline: false,
        optional,
      });
    };
    const mapping = asObject(discriminator.mapping);
    for (const key of Object.keys(mapping)) add(mapping, key, [...at, "mapping"]);
    add(discriminator, "defaultMapping", at);
  }
}

/** Where OpenAPI wants text, an unquoted `1.10` or `404` is that text. */
function respell(file: SpecFile, at: JsonPath): void {
  const [owner, key, spelling] = [valueAt(file.data, at.slice(0, -1)), at.at(-1), file.spellingOf?.(at)];
  if (owner && key !== undefined && spelling !== undefined) setOwn(owner, key, spelling);
}

function checkSkeleton(value: unknown, shape: Shape, file: SpecFile, at: JsonPath): void {
  const part = typeof shape === "string" ? shape : isList(shape) ? shape.list : shape.map;
  if (!SKELETON.has(part) || value === null || (isList(shape) ? Array.isArray(value) : isObject(value)))
    return;
  // An empty list or object hides nothing, and some generators cannot tell the two apart.
  if (typeof value === "object" && (Object.keys(value).length === 0 || "$ref" in value)) return;
  const wanted = isList(shape) ? "a list" : "an object";
  throw errorAt({ file, at }, `${describePlace(at)} must be ${wanted}, but it is ${describeValue(value)}.`);
}

function checkTarget({ shape }: Link, { file, at }: Place): void {
  const value = valueAt(file.data, at);
  if (isKind(shape) && !isObject(value) && !(shape === "schema" && typeof value === "boolean")) {
    throw new Unresolved(`points at no ${shape}: its target is ${describeValue(value)}.`);
  }
  if (shape !== "extension" && isObject(value) && typeof value.openapi === "string" && at.length === 0) {
    throw new Unresolved("points at a whole OpenAPI document. Add the pointer to the part that is meant.");
  }
}

function linkError({ place, key, text }: Link, cause: string): Error {
  const what = key === "$ref" ? "$ref" : "the mapping to";
  const shown = text.replace(/\/\/[^/]*@/, "//").replace(/\?[^#]*/, "");
  return errorAt({ file: place.file, at: [...place.at, key] }, `${what} "${shown}" ${cause}`);
}

/** Refuses `$ref`s that only lead to each other. Recursion through a property or an item is fine. */
function refuseLoops(targets: ReadonlyMap<Link, Place>): void {
  const steps = new Map<unknown, { link: Link; next: unknown }>();
  for (const [link, { file, at }] of targets) {
    if (link.key === "$ref" && !link.optional) steps.set(link.owner, { link, next: valueAt(file.data, at) });
  }
  const reachedFrom = new Map<unknown, unknown>();
  for (const [start, first] of steps) {
    for (let step: typeof first | undefined = first; step; step = steps.get(step.next)) {
      const earlier = reachedFrom.get(step);
      if (earlier === start) throw linkError(step.link, "leads back to itself.");
      if (earlier) break;
      reachedFrom.set(step, start);
    }
  }
}

function staysAsWritten({ place, text, inline }: Link, target: Place, root: SpecFile): boolean {
  if (inline || place.file !== root || target.file !== root) return false;
  const pointer = parsePointer(text);
  return (
    pointer?.length === target.at.length && pointer.every((key, index) => key === String(target.at[index]))
  );
}
