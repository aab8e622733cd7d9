import {
  asArray,
  asObject,
  isObject,
  type JsonObject,
  type JsonPath,
  parsePointer,
  propertiesOf,
} from "@specbound/contract";
import { type SchemaReader, valuesOf } from "@specbound/contract/schema";
import { describe } from "./describe.js";
import { discriminants } from "./discriminator.js";
import { admits, jsonTypesOf, literal } from "./scalars.js";
import {
  atom,
  intersection,
  type NamedType,
  NEVER,
  object,
  type Property,
  STRING,
  type Type,
  UNKNOWN,
  union,
} from "./type.js";

/** All that is said about one value: `allOf` members and union branches are read in the light of the whole. */
interface Whole {
  readonly parts: readonly JsonObject[];
  readonly properties: ReadonlyMap<string, readonly unknown[]>;
  /** The references that were written out in place. */
  readonly inlined: string[];
}

// Schemas that each take in the next one twice would otherwise double at every level.
const MAX_INLINED = 100;

const NULL = atom("null");
const NUMBER = atom("number");
const PRESENT = union([atom("NonNullable<unknown>"), NULL]);
const SCALARS = new Map<unknown, Type>([
  ["string", STRING],
  ["number", NUMBER],
  ["integer", NUMBER],
  ["boolean", atom("boolean")],
  ["null", NULL],
]);

/** Turns the schemas of one document into types. */
export class Translator {
  readonly #reader: SchemaReader;
  readonly #hasDefault: (schema: unknown) => boolean;
  readonly #files: ReadonlySet<unknown>;
  readonly #named = new Map<string, { named: NamedType; schema: unknown }>();
  readonly #read = new Map<unknown, Type>();
  readonly #open = new Set<unknown>();

  /** `files` are the schemas that stand for uploaded files. */
  constructor(reader: SchemaReader, files: ReadonlySet<unknown>, hasDefault: (schema: unknown) => boolean) {
    this.#reader = reader;
    this.#hasDefault = hasDefault;
    this.#files = files;
  }

  typeOf(schema: unknown): Type {
    const known = this.#read.get(schema);
    if (known) return known;
    const type = this.#translate(schema, this.#whole(schema));
    this.#read.set(schema, type);
    return type;
  }

  /** Gives the schema at a place a name. It is read by `finish`, so that a long chain of `$ref`s needs no stack. */
  name(schema: unknown, at: JsonPath): NamedType {
    const key = JSON.stringify(at);
    const entry = this.#named.get(key) ?? {
      named: { label: labelOf(at), doc: describe(schema), type: UNKNOWN },
      schema,
    };
    this.#named.set(key, entry);
    return entry.named;
  }

  /** Every named type, in the order in which they were met. */
  finish(): NamedType[] {
    for (const { named, schema } of this.#named.values()) named.type = this.typeOf(schema);
    return [...this.#named.values()].map(({ named }) => named);
  }

  #whole(schema: unknown, outer?: Whole): Whole {
    const parts = [...this.#reader.parts(schema), ...(outer?.parts ?? [])];
    return { parts, properties: propertiesOf(parts), inlined: outer?.inlined ?? [] };
  }

  #translate(schema: unknown, whole: Whole): Type {
    if (schema === false) return NEVER;
    if (!isObject(schema) || this.#open.has(schema)) return UNKNOWN;
    if (this.#files.has(schema)) return { kind: "file" };
    this.#open.add(schema);
    const type = this.#compose(schema, whole);
    this.#open.delete(schema);
    return type;
  }

  #compose(schema: JsonObject, whole: Whole): Type {
    const isOld = this.#reader.dialect === "3.0";
    const ref = isOld ? schema.$ref : (schema.$ref ?? schema.$dynamicRef);
    const target = typeof ref === "string" ? this.#reference(ref, whole) : undefined;
    if (target && isOld) return target;
    const choices = [schema.oneOf, schema.anyOf].map(asArray).filter((branches) => branches.length > 0);
    const others = [
      target ?? UNKNOWN,
      ...asArray(schema.allOf).map((member) => this.#translate(member, whole)),
      ...choices.map((branches) => this.#choice(schema, branches, whole)),
    ].filter((each) => each !== UNKNOWN);
    const type = intersection([...others, this.#own(schema, whole, others.length > 0)]);
    return isOld && schema.nullable === true && !valuesOf(schema) ? union([type, NULL]) : type;
  }

  #choice(parent: JsonObject, branches: readonly unknown[], whole: Whole): Type {
    const tagOf = discriminants(this.#reader, parent);
    return union(
      branches.map((each) => intersection([this.#translate(each, this.#whole(each, whole)), tagOf(each)])),
    );
  }

  #reference(ref: string, whole: Whole): Type {
    const value = this.#reader.resolve(ref);
    // Where a neighbour marks one of the target's properties, the target's own type would still show it.
    const isRemarked =
      whole.inlined.length < MAX_INLINED &&
      whole.parts.filter((part) => part.properties).length > 1 &&
      [...this.#whole(value).properties].some(([name, own]) =>
        ["readOnly", "writeOnly"].some(
          (mark) => this.#says(whole.properties.get(name) ?? [], mark) && !this.#says(own, mark),
        ),
      );
    if (!isRemarked) return { kind: "named", target: this.name(value, parsePointer(ref) ?? [ref]) };
    whole.inlined.push(ref);
    return this.#translate(value, whole);
  }

  #says(schemas: readonly unknown[], mark: string): boolean {
    return this.#reader.parts(...schemas).some((part) => part[mark] === true);
  }

  /** What the schema says apart from its `$ref`, `allOf`, `oneOf` and `anyOf`. */
  #own(schema: JsonObject, whole: Whole, isComposed: boolean): Type {
    const values = valuesOf(schema);
    if (values) {
      const admitted = values.filter((value) => admits(schema, value));
      return union((admitted.length > 0 ? admitted : values).map(literal));
    }
    const types = jsonTypesOf(schema);
    if (!types) return UNKNOWN;
    const members = types.map((name) => {
      if (name === "object") return this.#object(schema, whole, isComposed);
      return name === "array" ? this.#array(schema) : (SCALARS.get(name) ?? UNKNOWN);
    });
    // Keywords without a `type` say nothing against a null that another part allows.
    const allowsNull = (part: JsonObject): boolean => part.type !== undefined && admits(part, null);
    const keepsNull = schema.type === undefined && whole.parts.some(allowsNull);
    return union(keepsNull ? [...members, NULL] : members);
  }

  #array(schema: JsonObject): Type {
    const listed = Array.isArray(schema.items);
    const leading = asArray(listed ? schema.items : schema.prefixItems);
    const rest = this.typeOf(listed ? schema.additionalItems : (schema.items ?? schema.unevaluatedItems));
    if (leading.length === 0) return { kind: "array", items: rest };
    return {
      kind: "tuple",
      items: leading.map((item) => this.typeOf(item)),
      required: Number(schema.minItems ?? 0),
      rest: Number(schema.maxItems) <= leading.length ? NEVER : rest,
    };
  }

  #object(schema: JsonObject, whole: Whole, isComposed: boolean): Type {
    const own = new Map(Object.entries(asObject(schema.properties)));
    const required = new Set(asArray(schema.required).map(String));
    const properties = [...new Set([...own.keys(), ...required])].map((name): Property => {
      const all = whole.properties.get(name) ?? [];
      const declared = own.get(name) ?? all[0] ?? schema.additionalProperties;
      return {
        name,
        type: own.has(name) || all.length === 0 ? this.typeOf(declared) : restated(this.typeOf(declared)),
        required: required.has(name),
        doc: describe(declared),
        readOnly: this.#says(all, "readOnly"),
        writeOnly: this.#says(all, "writeOnly"),
        hasDefault: this.#hasDefault(declared),
      };
    });
    const additional = schema.additionalProperties ?? schema.unevaluatedProperties;
    const others = [
      ...Object.values(asObject(schema.patternProperties)),
      ...(additional ? [additional] : []),
    ];
    if (others.length > 0) return object(properties, union(others.map((each) => this.typeOf(each))));
    if (own.size > 0 || (properties.length > 0 && whole.properties.size > 0)) return object(properties);
    // An index signature beside known properties would let every misspelt one through.
    if (properties.length === 0 && (isComposed || whole.properties.size > 0)) return UNKNOWN;
    return object(properties, additional === false ? NEVER : UNKNOWN);
  }
}

/** The type of a property that is required here and declared elsewhere. Writing it out again could grow without end. */
function restated(type: Type): Type {
  return type.kind === "atom" || type.kind === "named" || type.kind === "file" ? type : PRESENT;
}

const STRUCTURAL = /^(components|schemas?|paths|properties|content|\$defs|definitions|application\/json)$/;

function labelOf(at: JsonPath): string {
  if (at.length === 3 && at[1] === "schemas") return String(at[2]);
  return at.filter((key) => !STRUCTURAL.test(String(key))).join(" ");
}
