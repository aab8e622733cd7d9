import { ApiError, ConnectionError, TimeoutError } from "./errors.js";
import { essenceOf } from "./readers.js";
import { wait } from "./retries.js";
import { until } from "./until.js";

/** An item of a stream, with what its event says of it. */
export interface StreamEvent<Data> {
  readonly data: Data;
  /** The event's name: `message` if it has none. */
  readonly event: string;
  /** The last id that the server has given. Send it as `Last-Event-ID` to go on after this event. */
  readonly id: string | undefined;
}

/** What an event stream has said about reconnecting. */
export interface Position {
  id?: string | undefined;
  /** Milliseconds to wait. */
  retry?: number;
}

/** Reads the items of one response as they arrive. Throws a `ConnectionError` if the stream breaks off. */
export type Parser = (
  body: ReadableStream<Uint8Array>,
  response: Response,
  position: Position,
  /** Milliseconds for a body that turns out to be no stream. */
  timeout?: number,
) => AsyncGenerator<StreamEvent<unknown>>;

/** NDJSON and JSON Lines. In `application/json-seq`, a text starts with a record separator and may span lines. */
export const jsonLines: Parser = async function* (body, response) {
  const item = (data: unknown): StreamEvent<unknown> => ({ data, event: "message", id: undefined });
  let open = "";
  for await (const line of linesOf(body, response)) {
    const isRecord = line.startsWith("\u001e");
    if (isRecord && open.trim()) throw new ApiError(response, open);
    const text = isRecord ? line.slice(1) : open + line;
    const data = parse(text);
    if (data !== undefined) yield item(data);
    else if (!isRecord && !open && text.trim()) throw new ApiError(response, text);
    open = data === undefined && (isRecord || open) ? `${text}\n` : "";
  }
  if (open.trim()) throw new ApiError(response, open);
};

/** What the spec says of a stream's events: their names, and the properties by which each kind of item is known. */
interface Declared {
  readonly names: readonly string[];
  readonly shapes: readonly (readonly (readonly [property: string, ...constants: string[]])[])[];
}

/** The names of events that servers send beside their items, often without a word in the spec. */
const SIGNALS = /^(error|ping|heartbeat|keep[-_]?alive)$/i;

function isDeclared({ names, shapes }: Declared, event: string, data: unknown): boolean {
  const item = Object(data);
  const has = ([name, ...constants]: readonly [string, ...string[]]): boolean =>
    Object.keys(item).includes(name) && (constants.length === 0 || constants.includes(item[name]));
  return names.includes(event) || shapes.some((shape) => shape.every(has));
}

/**
 * Server-sent events. `data` says whether an event's data is JSON, text, or JSON only where it can be read as such.
 * The events that `texts` names are text in any case. Without `declared`, every event is an item.
 */
export function events(
  data: "json" | "text" | "either",
  texts: readonly string[] = [],
  declared?: Declared,
): Parser {
  return async function* (body, response, position, timeout) {
    // These would pass for a stream without events.
    if (/json|html/.test(essenceOf(response))) throw new ApiError(response, await textOf(body, timeout));
    let lines: string[] = [];
    let event = "message";
    let hasJson = data === "json";
    let { id } = position;
    for await (const line of linesOf(body, response, true)) {
      // A specbound server that stops ends its subscriptions cleanly, and says this first.
      if (line === ": reconnect") throw new ConnectionError("The server ended the stream early.");
      const [, field, value = ""] = /^([^:]*):? ?(.*)$/s.exec(line) ?? [];
      if (field === "data") lines.push(value);
      if (field === "event") event = value || "message";
      if (field === "id" && !value.includes("\0")) id = value || undefined;
      if (field === "retry" && /^\d+$/.test(value)) position.retry = Number(value);
      if (line) continue;

      // An id counts once its event is whole.
      position.id = id;
      const text = lines.join("\n");
      const isText = data === "text" || texts.includes(event);
      const parsed = isText ? undefined : parse(text);
      const isSignal = declared && SIGNALS.test(event) && !isDeclared(declared, event, parsed);
      hasJson ||= !isSignal && parsed !== undefined;
      if (isSignal) {
        if (/^error$/i.test(event) && lines.length > 0) throw failure(response, parse(text) ?? text);
      } else if (parsed !== undefined) yield { data: parsed, event, id };
      // Many APIs end their JSON events with this.
      else if (text === "[DONE]" && !isText && hasJson) return;
      else if (isText ? lines.length > 0 : data === "either" && text) yield { data: text, event, id };
      else if (text) throw new ApiError(response, text);
      lines = [];
      event = "message";
    }
  };
}

/** The status is a success, so the usual fallback would say that the response cannot be read. */
function failure(response: Response, data: unknown): ApiError {
  const error = new ApiError(response, data);
  if (error.message.startsWith("INVALID_RESPONSE"))
    error.message = (typeof data === "string" && data) || "The stream ended with an error event.";
  return error;
}

async function textOf(body: ReadableStream<Uint8Array>, timeout = 60_000): Promise<string> {
  const late = new AbortController();
  const text = await wait(timeout || Infinity, undefined, () =>
    new Response(until(body, late.signal)).text(),
  );
  if (text !== undefined) return text;
  late.abort();
  throw new TimeoutError(`No answer within ${timeout} ms.`);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** In an event stream a carriage return ends a line too, and a last line without an end does not count. */
async function* linesOf(
  body: ReadableStream<Uint8Array>,
  response: Response,
  isEvents = false,
): AsyncGenerator<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const decode = (bytes?: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new ApiError(response, { message: "The stream is not UTF-8." });
    }
  };
  let rest = "";
  let endedInReturn = false;
  try {
    for (;;) {
      const { done, value } = await reader.read().catch((cause: unknown) => {
        throw new ConnectionError("The stream broke off.", { cause });
      });
      if (done) break;
      const text = decode(value);
      if (!text) continue;
      const fresh: string = endedInReturn ? text.replace(/^\n/, "") : text;
      endedInReturn = isEvents && text.endsWith("\r");
      const lines = fresh.split(isEvents ? /\r\n?|\n/ : "\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      yield* lines;
    }
    if (!isEvents) yield rest + decode();
  } finally {
    reader.cancel().catch(() => {});
  }
}
