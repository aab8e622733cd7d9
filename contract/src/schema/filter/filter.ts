import { asArray, isObject, type JsonObject } from "../../json.js";
import { eventKinds } from "../../media/sequence.js";
import type { Content, Contract, Schema } from "../../model.js";
import { createAssertions } from "../assertions.js";
import { isNever, typesOf } from "../dialect.js";
import { withOneAllowance } from "../pattern/allowance.js";
import { createSchemaReader } from "../reader.js";
import { createSearch } from "../search.js";
import { type Scope, Shape } from "../shape.js";
import { type Claim, isWriteOnly, Say } from "./claim.js";
import { containerOf, Place, type Places } from "./place.js";
import { Walk } from "./walk.js";

/** Gives what may go out of a value, valid or not, ready for `JSON.stringify`. The value is left as it is. */
export type Filter = (value: unknown) => unknown;

/** As `Filter`, for the item at this index of a sequence. `undefined` if the sequence may have no such item. */
export type ItemFilter = (item: unknown, index: number) => unknown;

/** The filters for the responses of one document. There is none for a schema that lets everything through. */
export interface ResponseFilters {
  body(schema: Schema): Filter | undefined;
  /** By `itemSchema`, or else by the `schema`, which may describe the list or one item. */
  items(content: Pick<Content, "schema" | "definition">, isEventStream: boolean): ItemFilter | undefined;
}

// Values can combine the branches of `anyOf` in more ways than are worth keeping.
const MOST_PLACES = 20_000;

/** Leaves out what a response's schema forbids, and with `stripUndeclared` also what it does not declare. */
export function createResponseFilters(
  contract: Pick<Contract, "document" | "dialect">,
  { stripUndeclared: strips = false }: { readonly stripUndeclared?: boolean } = {},
): ResponseFilters {
  const idOf = createNumbering();
  const scope = createScope(contract, idOf);
  const hides = createSearch(scope.reader, (part) => isWriteOnly({ parts: [part] }));
  const restricts = createSearch(
    scope.reader,
    (part) => isWriteOnly({ parts: [part] }) || isNever(part) || (strips && declares(part, scope)),
  );
  const known = new Map<string, Place>();
  const roots = new Map<Shape, Place>();
  const places: Places = {
    strips,
    matters: ({ shape, say }) => shape.parts.some(say <= Say.declares ? restricts : hides),
    of(all, settled = 0) {
      const claims = all.filter(
        (claim, index) =>
          claim.shape.parts.length > 0 &&
          (claim.say <= Say.mentions || places.matters(claim)) &&
          all.findIndex(({ shape, say }) => shape === claim.shape && say <= claim.say) === index,
      );
      const key = `${settled} ${claims.map(({ shape, say }) => `${idOf(shape)}:${say}`).join()}`;
      const place = known.get(key) ?? new Place(places, claims, settled);
      known.set(key, place);
      return place;
    },
  };
  const rootOf = (shape: Shape): Place => {
    if (known.size > MOST_PLACES) for (const cache of [known, roots]) cache.clear();
    const claim: Claim = { shape, say: Say.binds };
    const root = roots.get(shape) ?? places.of([claim]);
    roots.set(shape, root);
    return root;
  };
  const body = (schema: unknown): Filter | undefined => {
    const shape = scope.shapeOf([schema]);
    if (!shape.parts.some(restricts)) return undefined;
    return (value) => withOneAllowance(() => new Walk(strips).value(rootOf(shape), value, ""));
  };
  return {
    body,
    items({ schema, definition: { itemSchema } }, isEventStream) {
      const shape = scope.shapeOf([itemSchema ?? schema]);
      const isList = itemSchema === undefined && containerOf([shape]) === "array";
      const each = isList ? shape.item(0) : shape;
      const kinds = isEventStream ? eventKinds(scope.reader, { allOf: each.parts }) : undefined;
      const data = [...new Set(kinds?.flatMap((kind) => (kind.isText ? [] : [kind.schema])))].filter(
        isObject,
      );
      if (kinds) return body(data.length > 1 ? { anyOf: data } : (data[0] ?? true));
      // `type: string` describes the text of the whole stream, and says nothing of its items.
      if (each.types?.join() === "string" && shape.tupleLength === 0) return undefined;
      if (!isList) return body(itemSchema ?? schema);
      if (!shape.parts.some(restricts)) return undefined;
      return (item, index) =>
        asArray(withOneAllowance(() => new Walk(strips).items(rootOf(shape), [item], index)))[0];
    },
  };
}

function declares(part: JsonObject, { reader }: Scope): boolean {
  return (
    (part.properties ?? part.patternProperties) !== undefined ||
    typesOf(part, reader.dialect)?.includes("object") === false
  );
}

function createNumbering(): (key: unknown) => number {
  const ids = new Map<unknown, number>();
  return (key) => ids.get(key) ?? ids.set(key, ids.size).size - 1;
}

/** Stops the validator at what no schema describes. A handler's objects may form cycles there. */
class Anything extends Shape {
  override accepts(): boolean {
    return true;
  }
}

/** In neither direction, since a value that still has its `writeOnly` properties must find its branch. */
function createScope(
  contract: Pick<Contract, "document" | "dialect">,
  idOf: (key: unknown) => number,
): Scope {
  const reader = createSchemaReader(contract);
  const shapes = new Map<string, Shape>();
  const scope: Scope = {
    reader,
    direction: "either",
    readsOuterNames: true,
    assertionOf: createAssertions(contract.dialect),
    shapeOf(schemas) {
      const parts = reader.parts(...schemas).filter((part) => Object.keys(part).join() !== "$ref");
      const key = parts.map(idOf).join();
      const shape = shapes.get(key) ?? new (parts.length > 0 ? Shape : Anything)(scope, schemas);
      shapes.set(key, shape);
      return shape;
    },
  };
  return scope;
}
