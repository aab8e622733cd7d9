import {
  asObject,
  asString,
  type Content,
  covers,
  type JsonObject,
  type MediaType,
  parseMediaType,
  readField,
  valueAt,
} from "@specbound/contract";
import { type Outline, unlessTooCostly } from "@specbound/contract/schema";
import type { Difference, Pair } from "../difference.js";
import { code, codeList } from "../wording.js";
import { type Flow, found, roles } from "./flow.js";
import { wireChange } from "./wire-form.js";

/** Compares how each field that both forms have is written. */
export function compareEncodings(flow: Flow, contents: Pair<Content>, type: MediaType): Difference[] {
  const { base, revision } = contents;
  if (base.definition.encoding === undefined && revision.definition.encoding === undefined) return [];
  const { compilers } = flow.comparison;
  const { sender, receiver } = roles(flow, {
    base: compilers.base.outline(base.schema),
    revision: compilers.revision.outline(revision.schema),
  });
  return [...sender.names].flatMap((name) => {
    if (!receiver.names.has(name)) return [];
    const encodings = { base: encodingOf(base, name), revision: encodingOf(revision, name) };
    const fields = { base: readField(base, name), revision: readField(revision, name) };
    const field = (): Outline => unlessTooCostly(() => sender.member(name)) ?? compilers.base.outline(true);
    const change = type.essence.startsWith("multipart/")
      ? partChange(flow, encodings, field())
      : wireChange(fields, field);
    if (!change) return [];
    const at = [...revision.at, "encoding", name];
    return [found(flow, "encoding-changed", at, `the field ${code(name)} of ${flow.name} ${change}.`)];
  });
}

function encodingOf({ definition }: Content, name: string): JsonObject {
  return asObject(valueAt(definition, ["encoding", name]));
}

function partChange(flow: Flow, encodings: Pair<JsonObject>, field: Outline): string | undefined {
  const { sender, receiver } = roles(flow, encodings);
  const typesOf = ({ contentType }: JsonObject): string[] | undefined =>
    asString(contentType)?.split(/\s*,\s*/);
  const accepted = typesOf(receiver);
  const sent = typesOf(sender) ?? [defaultType(field, accepted)];
  const refused = sent.filter(
    (each) => accepted && !accepted.some((range) => covers(parseMediaType(range), parseMediaType(each))),
  );
  if (refused.length > 0)
    return `${flow.sentBy === "client" ? "can no longer" : "can now"} be ${codeList(refused)}`;

  const demanded = ({ headers }: JsonObject): string[] =>
    Object.entries(asObject(headers)).flatMap(([name, header]) =>
      asObject(header).required === true ? [name.toLowerCase()] : [],
    );
  const missing = demanded(receiver).filter((name) => !demanded(sender).includes(name));
  if (missing.length === 0) return undefined;
  return `${flow.sentBy === "client" ? "now needs" : "may now lack"} the header ${codeList(missing)}`;
}

/** What a part is sent as where the spec does not say. */
function defaultType(field: Outline, accepted: readonly string[] = []): string {
  const part = field.has("array") ? field.item(0) : field;
  if (part.has("object")) return "application/json";
  if (part.types.size > 0 && !part.binary) return "text/plain";
  // A file comes with whatever type it has, unless the default is merely being written out.
  return accepted.includes("application/octet-stream") ? "application/octet-stream" : "*/*";
}
