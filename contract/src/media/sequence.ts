import { possibleParts, propertiesOf } from "../codegen/parts.js";
import { asArray, asObject, isObject, type JsonObject } from "../json.js";
import type { Content, Schema } from "../model.js";
import { asSchema } from "../read/messages.js";
import { extrasOf, restOf, tupleOf, valuesOf } from "../schema/dialect.js";
import type { SchemaReader } from "../schema/reader.js";
import { EVENTS, essence, isJson, isRange, isSequence } from "./media-type.js";
import { isOnlyString, namedTypes } from "./schema-kind.js";

/** What the items of an event stream or of JSON lines are. An event's item is its data. */
export interface Sequence {
  /** An item fits one of these. Empty if the spec does not say. */
  readonly schemas: readonly Schema[];
  /** How an item is written: as JSON, as the text that it is, or in whichever way suits it. */
  readonly data: "json" | "text" | "either";
  /** The names of the events that are text among others that are JSON. */
  readonly texts: readonly string[];
  /** The names that the spec gives its events, where it describes whole events. */
  readonly names?: readonly string[];
  /** Whether an event of any name may be text among others that are JSON, as a closing `[DONE]` is. */
  readonly hasUnnamedText?: boolean;
}

const EVENT_FIELDS = ["data", "event", "id", "retry"];

/** By `itemSchema`, or else by the `schema`, which may describe the list or one item. */
export function sequenceOf(reader: SchemaReader, content: Content): Sequence | undefined {
  if (!isSequence(content.mediaType)) return undefined;
  const { schema, definition } = content;
  const isEvents = essence(content.mediaType) === EVENTS;
  const isList = definition.itemSchema === undefined && [...namedTypes(reader, schema)].join() === "array";
  const schemas = (isList ? itemsOf(reader, schema) : [definition.itemSchema ?? schema]).map(asSchema);
  if (definition.itemSchema === undefined && schemas.every((each) => isWrapper(reader, each, isEvents)))
    return { schemas: [], data: isEvents ? "either" : "json", texts: [] };
  // A lone string may stand for the whole body, and a lone `{ id, data }` for an item as well as for an event.
  const isVague =
    definition.itemSchema === undefined &&
    (isOnlyString(reader, schema) || (isEvents && eventKinds(reader, schema)?.every(({ isText }) => isText)));
  if (isVague) return { schemas: [], data: isEvents ? "text" : "json", texts: [] };
  const known = schemas.some((each) => reader.parts(each).some((part) => Object.keys(part).length > 0));
  if (!isEvents) return { schemas: known ? schemas : [], data: "json", texts: [] };
  const kinds = schemas.flatMap((each) => eventKinds(reader, each) ?? [plainKind(reader, each)]);
  const texts = kinds.filter(({ isText }) => isText);
  const hasUnnamedText = texts.some(({ names }) => !names);
  const isLoose = !known || hasUnnamedText || kinds.some((kind) => kind.isLoose);
  const isAllText = known && texts.length === kinds.length;
  return {
    schemas: known ? [...new Set(kinds.map((kind) => kind.schema))] : [],
    data: isAllText ? "text" : isLoose ? "either" : "json",
    texts: isAllText ? [] : texts.flatMap(({ names = [] }) => names),
    names: [...new Set(kinds.flatMap(({ names = [] }) => names))],
    hasUnnamedText,
  };
}

/**
 * Whether the schema is of a class that carries the items, and so says nothing of them. Springdoc gives Spring's
 * emitters their one getter, `timeout`, and `ServerSentEvent` no property at all.
 */
function isWrapper(reader: SchemaReader, schema: unknown, isEvents: boolean): boolean {
  const parts = possibleParts(reader, schema);
  const names = [...propertiesOf(parts).keys()].join();
  return (
    [...namedTypes(reader, schema)].join() === "object" &&
    (names === "timeout" || (isEvents && names === "")) &&
    parts.every((part) => extrasOf(part).length + asArray(part.required).length === 0)
  );
}

/** A response as a client gets it. Springdoc writes a range for an `SseEmitter` whose method names no type. */
export function asReceived(reader: SchemaReader, content: Content): Content {
  const { mediaType, schema } = content;
  const isEmitter = String(asObject(schema).$ref).endsWith("/SseEmitter") && isWrapper(reader, schema, true);
  return isEmitter && isRange(mediaType) ? { ...content, mediaType: EVENTS } : content;
}

function itemsOf(reader: SchemaReader, list: unknown): unknown[] {
  const parts = possibleParts(reader, list);
  const first = parts.flatMap(tupleOf);
  const rest = parts.map(restOf).filter((each) => each !== undefined);
  return [...first, ...(rest.length > 0 ? rest : [true])];
}

/** One kind of event in a stream. */
interface EventKind {
  /** Of its data, as the caller has it. */
  readonly schema: Schema;
  readonly isText: boolean;
  /** Whether the data may be JSON or text. */
  readonly isLoose?: boolean;
  readonly names?: readonly string[];
}

function plainKind(reader: SchemaReader, schema: Schema): EventKind {
  const types = namedTypes(reader, schema);
  const isText = isOnlyString(reader, schema);
  return { schema, isText, isLoose: !isText && (types.size === 0 || types.has("string")) };
}

/**
 * In OpenAPI 3.2 the item of an event stream is the whole event, whose `data` is text with a `contentSchema`.
 * Gives `undefined` if the schema describes something other than an event.
 */
export function eventKinds(reader: SchemaReader, schema: unknown): EventKind[] | undefined {
  const fieldsOf = (parts: readonly JsonObject[], name: string): unknown[] =>
    parts.flatMap(({ properties }) => (isObject(properties) ? (properties[name] ?? []) : []));
  const all = possibleParts(reader, schema);
  const names = all.flatMap(({ properties }) => (isObject(properties) ? Object.keys(properties) : []));
  const isData = (data: unknown): boolean =>
    isOnlyString(reader, data) || possibleParts(reader, data).some((part) => part.contentSchema);
  if (names.some((name) => !EVENT_FIELDS.includes(name)) || !fieldsOf(all, "data").some(isData))
    return undefined;

  return branchesOf(reader, schema).flatMap((parts) => {
    const names = reader
      .parts(...fieldsOf(parts, "event"))
      .map(valuesOf)
      .find(Boolean)
      ?.map(String);
    const fields = fieldsOf(parts, "data");
    return fields
      .map((each) => branchesOf(reader, each))
      .reduce((all, each) => all.flatMap((left) => each.map((right) => [...left, ...right])), [[]])
      .map((data): EventKind => {
        const type = data.find((part) => part.contentMediaType)?.contentMediaType;
        const inner = data.find((part) => part.contentSchema !== undefined)?.contentSchema;
        const isText = type === undefined ? inner === undefined : !isJson(String(type));
        if (!isText) return { schema: asSchema(inner), isText, names };
        return { schema: data.find(valuesOf) ?? STRING, isText, names };
      });
  });
}

const STRING: JsonObject = { type: "string" };

/** For each branch of a schema's unions, all that applies to a value of that branch. */
export function branchesOf(
  reader: SchemaReader,
  schema: unknown,
  outer: readonly JsonObject[] = [],
): JsonObject[][] {
  const own = reader.parts(schema).filter((part) => !outer.includes(part));
  const parts = [...outer, ...own];
  const branches = own.flatMap(({ oneOf, anyOf }) => [...asArray(oneOf), ...asArray(anyOf)]);
  return branches.length > 0 ? branches.flatMap((each) => branchesOf(reader, each, parts)) : [parts];
}
