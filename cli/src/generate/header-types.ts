import type { Parameter } from "@specbound/contract";
import { ANY, intersection, object, type Property, type Type, union } from "./types/type.js";

// Each free choice doubles the union that TypeScript makes of the whole.
const MOST_FREE_CHOICES = 6;

/** Headers that are read: each is there in lower case and as the spec spells it. */
export function readHeaders(
  properties: readonly Property[],
  headers: readonly Parameter[],
  others?: Type,
): Type {
  const pairs = properties.map((each) => spellingsOf(each, headers));
  const aliases = pairs.flatMap((pair) => pair.slice(1));
  const certain = aliases.filter(({ required, hasDefault }) => required || hasDefault);
  return intersection([
    object([...properties, ...aliases.map(optional)], others),
    ...(certain.length > 0 ? [object(certain.map(implied))] : []),
  ]);
}

const optional = (property: Property): Property => ({ ...property, required: false, hasDefault: false });

/** A spelling that a value need not have, and that is read without a check. Only `any` allows both. */
const implied = ({ name }: Property): Property => ({ name, type: ANY, required: false });

/** Headers that are given: either spelling will do, and a required one needs one of them. */
export function givenHeaders(
  properties: readonly Property[],
  headers: readonly Parameter[],
  others?: Type,
): Type {
  const spelt = properties.map((each) => spellingsOf(each, headers));
  const all = spelt.flatMap((pair) => (pair.length > 1 ? pair.map(optional) : pair));
  const needed = spelt
    .filter((pair) => pair.length > 1 && pair[0]?.required)
    .map((pair) => pair.map((each): Property => ({ ...each, doc: undefined })));
  const choices =
    needed.length <= MOST_FREE_CHOICES
      ? needed.map((pair) => eitherSpelling([pair]))
      : [eitherSpelling(needed)];
  return intersection([object(all, others), ...choices]);
}

function eitherSpelling(pairs: readonly Property[][]): Type {
  const lower = pairs.flatMap((pair) => pair.slice(0, 1));
  return union([object(lower), object([...pairs.flatMap((pair) => pair.slice(1)), ...lower.map(implied)])]);
}

function spellingsOf(property: Property, headers: readonly Parameter[]): Property[] {
  const spelling = headers.find((each) => each.in === "header" && each.name === property.name)?.spelling;
  return spelling ? [property, { ...property, name: spelling }] : [property];
}
