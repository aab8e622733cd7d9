import {
  bestMatch,
  EVENTS,
  FORM,
  isJson,
  isSequence,
  type Operation,
  parseMediaType,
  responseFor,
} from "@specbound/contract";
import type { Filter, ItemFilter, ResponseFilters } from "@specbound/contract/schema";
import type { WholeReply } from "../../../core/message.js";
import { offer, writeBody } from "./body.js";

const NOT_JSON = Symbol("not JSON");

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return NOT_JSON;
  }
}

/** The same text unless the filter leaves something out, so that a replay has the bytes of the first answer. */
function filterJson(text: string, filter: Filter): string | undefined {
  const value = parse(text);
  if (typeof value !== "object") return text;
  const kept: string | undefined = JSON.stringify(filter(value));
  return kept === JSON.stringify(value) ? text : kept;
}

function filterLines(text: string, filter: ItemFilter): string {
  let index = 0;
  const lines = text.split("\n").flatMap((line) => {
    const start = line.startsWith("\u001e") ? "\u001e" : (/^data: ?/.exec(line)?.[0] ?? "");
    const kept = filterJson(line.slice(start.length), (item) => filter(item, index++));
    return kept === undefined ? [] : [start + kept];
  });
  return lines.join("\n");
}

function filterForm(text: string, filter: Filter): string {
  const form = new URLSearchParams(text);
  const fields = [...new Set(form.keys())].map((name) => {
    const values = form.getAll(name).map((each) => (typeof parse(each) === "object" ? parse(each) : each));
    return [name, values.length === 1 ? values[0] : values];
  });
  const value = Object.fromEntries(fields);
  const kept = filter(value);
  return JSON.stringify(kept) === JSON.stringify(value) ? text : String(writeBody(kept, offer(FORM)));
}

/** What may go out of a response that was serialised and stored without the filter. */
export function filterStored(operation: Operation, filters: ResponseFilters, reply: WholeReply): WholeReply {
  const type = parseMediaType(String(reply.headers["content-type"] ?? ""));
  const declared = (responseFor(operation, reply.status)?.content ?? []).map((content) => ({
    content,
    type: parseMediaType(content.mediaType),
  }));
  const chosen = bestMatch(declared, type) ?? declared.find((each) => isJson(each.type)) ?? declared[0];
  if (!chosen || reply.body === undefined) return reply;

  const text = Buffer.from(reply.body).toString();
  const whole = filters.body(chosen.content.schema);
  const item = filters.items(chosen.content, type.essence === EVENTS);
  // A stream of objects is sent as lines under a JSON type too.
  const isLines = (): boolean =>
    text.endsWith("\n") && text.split("\n").every((line) => !line || parse(line) !== NOT_JSON);
  let kept = text;
  if (item && (isSequence(type) || (isJson(type) && isLines()))) kept = filterLines(kept, item);
  if (whole && isJson(type) && !isSequence(type)) kept = filterJson(kept, whole) ?? "";
  if (whole && type.essence === FORM) kept = filterForm(kept, whole);
  if (kept === text) return reply;
  const { "content-length": _length, ...headers } = reply.headers;
  return { status: reply.status, headers, body: kept };
}
