import type { Doc } from "../source-text.js";
import type { EnumValue } from "./enum-values.js";

/** A TypeScript type, before it is printed for requests or for responses. */
export type Type =
  | { readonly kind: "atom"; readonly text: string }
  /** A file in a multipart request; elsewhere a string. */
  | { readonly kind: "file" }
  | { readonly kind: "named"; readonly target: NamedType }
  | { readonly kind: "union" | "intersection"; readonly members: readonly Type[] }
  | { readonly kind: "array"; readonly items: Type }
  | {
      readonly kind: "tuple";
      readonly items: readonly Type[];
      readonly required: number;
      readonly rest: Type;
    }
  | {
      readonly kind: "object";
      readonly properties: readonly Property[];
      readonly others?: Type;
      /** The types of the properties that other parts give the same object, which must fit `others` too. */
      readonly beside?: readonly Type[];
    };

export interface Property {
  readonly name: string;
  readonly type: Type;
  readonly required: boolean;
  readonly doc?: Doc;
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  readonly hasDefault?: boolean;
}

/** A component schema, or any other schema that a `$ref` points at. */
export interface NamedType {
  /** What the spec calls it. */
  readonly label: string;
  readonly doc: Doc;
  type: Type;
  /** For a parent whose type is the union of its heirs: what they inherit. */
  base?: NamedType;
  /** The values that exist at run time too, for an enum. */
  readonly values: readonly EnumValue[];
}

export const atom = (text: string): Type => ({ kind: "atom", text });

export const UNKNOWN = atom("unknown");
export const ANY = atom("any");
export const NEVER = atom("never");
export const NULL = atom("null");
export const STRING = atom("string");
export const UNDEFINED = atom("undefined");

export function object(properties: readonly Property[], others?: Type): Type {
  return { kind: "object", properties, others };
}

export function union(members: readonly Type[]): Type {
  return combine("union", members, NEVER, UNKNOWN);
}

export function intersection(members: readonly Type[]): Type {
  return combine("intersection", members, UNKNOWN, NEVER);
}

function combine(
  kind: "union" | "intersection",
  given: readonly Type[],
  neutral: Type,
  absorbing: Type,
): Type {
  const distinct = new Map<unknown, Type>();
  for (const member of given.flatMap((each) => (each.kind === kind ? each.members : [each]))) {
    if (member === absorbing) return absorbing;
    if (member !== neutral) distinct.set(identityOf(member), member);
  }
  const members = [...distinct.values()];
  return members.length > 1 ? { kind, members } : (members[0] ?? neutral);
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Text that is the same for two types only if they are the same. Objects count by identity. */
function identityOf(type: Type): string {
  if (type.kind === "atom") return type.text;
  if (type.kind === "array") return `(${identityOf(type.items)})[]`;
  if (type.kind === "union") return type.members.map(identityOf).join("|");
  const subject = type.kind === "named" ? type.target : type;
  if (!ids.has(subject)) ids.set(subject, ++lastId);
  return `#${ids.get(subject)}`;
}

/** The type and every type written inside it. Named types are not entered. */
export function partsOf(type: Type): Set<Type> {
  const parts = new Set([type]);
  for (const part of parts) for (const child of childrenOf(part)) parts.add(child);
  return parts;
}

function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "union":
    case "intersection":
      return type.members;
    case "array":
      return [type.items];
    case "tuple":
      return [...type.items, type.rest];
    case "object":
      return [
        ...type.properties.map((property) => property.type),
        type.others ?? NEVER,
        ...(type.beside ?? []),
      ];
    default:
      return [];
  }
}
