import {
  BYTES,
  type Content,
  EVENTS,
  FORM,
  isJson,
  isObject,
  isRange,
  isSequence,
  type MediaType,
  parseMediaType,
  type Sequence,
} from "@specbound/contract";
import type { Filter, ItemFilter, Outline } from "@specbound/contract/schema";
import type { Reply } from "../../../core/message.js";
import { ServerEvent } from "../../../core/server-event.js";
import { Source } from "../../../core/source.js";

/** A media type that a response may have. */
export interface Offer {
  readonly type: MediaType;
  /** For the `Content-Type` header. */
  readonly contentType: string;
  readonly json: boolean;
  /** Absent where the spec does not declare it. */
  readonly declared?: { readonly content: Content; readonly outline: Outline; readonly sequence?: Sequence };
  /** Absent where everything may go out. */
  readonly filters?: { readonly body?: Filter; readonly item?: ItemFilter };
}

export function offer(
  mediaType: string,
  { declared, filters }: Pick<Offer, "declared" | "filters"> = {},
): Offer {
  const type = parseMediaType(mediaType);
  const needsCharset = type.essence.startsWith("text/") && !type.parameters.has("charset");
  return {
    type,
    contentType: needsCharset ? `${mediaType}; charset=utf-8` : mediaType,
    json: isJson(type),
    declared,
    filters,
  };
}

/** Bytes or a stream, which go out as they are. */
export function isRaw(body: unknown): body is Uint8Array | Source {
  return body instanceof Uint8Array || body instanceof Source;
}

/** Bytes in a form whose JSON would be `{}` become a `Uint8Array`. */
export function asBytes(body: unknown): unknown {
  if (ArrayBuffer.isView(body) && !(body instanceof Uint8Array))
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  return body instanceof ArrayBuffer ? new Uint8Array(body) : body;
}

/** The declared type that suits a body whose handler named none. A range gets a type of its kind. */
export function chooseOffer(offers: readonly Offer[], body: unknown): Offer {
  const suits = (each: Offer): boolean => {
    const outline = each.declared?.outline;
    if (isRaw(body)) return !each.json && (outline?.binary === true || outline?.types.size === 0);
    if (typeof body !== "string") return each.json;
    return outline?.has("string") === true || (!each.json && outline?.types.size === 0);
  };
  const chosen =
    offers.length === 1 ? offers[0] : (offers.find(suits) ?? offers.find((each) => !each.json) ?? offers[0]);
  if (chosen && !isRange(chosen.type)) return chosen;
  if (body instanceof Source && body.type !== "") return offer(body.type, chosen);
  if (isRaw(body)) return offer(BYTES, chosen);
  const text = chosen?.type.essence.startsWith("text/") || (typeof body === "string" && !chosen?.json);
  return offer(text ? "text/plain" : "application/json", chosen);
}

/** What may go out of a value. The items of a stream are filtered as they come, by `writeItem`. */
export function filterBody(body: unknown, { type, filters }: Offer): unknown {
  if (typeof body !== "object" || !filters || isRaw(body)) return body;
  if (!Array.isArray(body) || !isSequence(type)) return filters.body ? filters.body(body) : body;
  return body.map((item, index) => filterItem(item, index, filters)).filter((item) => item !== undefined);
}

/** Looks at an item as it goes out, and throws if it breaks the spec. */
export type ItemCheck = (item: unknown, index: number) => void;

export function filterItem(item: unknown, index: number, filters: Offer["filters"]): unknown {
  if (!filters?.item) return item;
  if (!(item instanceof ServerEvent)) return filters.item(item, index);
  const data = filters.item(item.data, index);
  return data === undefined ? undefined : item.with(data);
}

/** Serialises a result of `filterBody`. */
export function writeBody(body: unknown, chosen: Offer, check?: ItemCheck): NonNullable<Reply["body"]> {
  const { type, json } = chosen;
  if (body instanceof Uint8Array) return body;
  if (body instanceof Source) {
    if (isSequence(type)) body.kind = type.essence === EVENTS ? "events" : "items";
    body.encode = (item, index) => writeItem(asBytes(item), index, chosen, check);
    return body;
  }
  if (json) return JSON.stringify(body);
  if (typeof body !== "object" || body === null) return String(body);
  if (type.essence === FORM && isObject(body)) return writeForm(body);
  if (Array.isArray(body) && isSequence(type)) return body.map((item) => frame(item, chosen)).join("");
  throw new Error(`an object cannot be sent as ${type.essence}. Return a string, bytes or a stream`);
}

/** Filters and serialises the item at this index of a stream. Text and bytes go out as they are. */
function writeItem(item: unknown, index: number, chosen: Offer, check?: ItemCheck): string | Uint8Array {
  if (typeof item === "string" || item instanceof Uint8Array) return item;
  const kept = filterItem(item, index, chosen.filters);
  if (kept === undefined) return "";
  check?.(kept, index);
  return frame(kept, chosen);
}

function frame(item: unknown, { type: { essence }, declared }: Offer): string {
  const { data, lines, event } =
    item instanceof ServerEvent ? item : { data: item, lines: "", event: undefined };
  const json = JSON.stringify(data) ?? "null";
  if (essence !== EVENTS) return essence.endsWith("json-seq") ? `\u001e${json}\n` : `${json}\n`;
  const { data: usual, texts = [], hasUnnamedText } = declared?.sequence ?? {};
  const isText =
    typeof data === "string" && (usual === "text" || hasUnnamedText || texts.includes(event ?? "message"));
  return `${lines}data: ${isText ? data.replace(/\r\n?|\n/g, "\ndata: ") : json}\n\n`;
}

function writeForm(body: object): string {
  const form = new URLSearchParams();
  for (const [name, value] of Object.entries(body)) {
    for (const item of [value].flat())
      if (item !== undefined)
        form.append(name, typeof item === "object" ? JSON.stringify(item) : String(item));
  }
  return form.toString();
}
