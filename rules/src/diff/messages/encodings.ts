import { asObject, asString, type Content, type JsonObject, valueAt } from "@specbound/contract";
import type { Difference, Pair } from "../difference.js";
import { code, codeList } from "../wording.js";
import { type Flow, found, roles } from "./flow.js";
import { covers, type MediaType, parseMediaType } from "./media-type.js";
import { propertiesOf, type Shape, shapesOf } from "./outline.js";
import { type Serialization, wireChange } from "./wire-form.js";

/** Compares how each field that both forms have is written. */
export function compareEncodings(flow: Flow, contents: Pair<Content>, type: MediaType): Difference[] {
  const { base, revision } = contents;
  if (base.definition.encoding === undefined && revision.definition.encoding === undefined) return [];
  const { comparison } = flow;
  const { sender, receiver } = roles(flow, {
    base: propertiesOf(comparison.base.document, base.schema),
    revision: propertiesOf(comparison.revision.document, revision.schema),
  });
  return [...sender].flatMap(([name, schema]) => {
    if (!receiver.has(name)) return [];
    const encodings = { base: encodingOf(base, name), revision: encodingOf(revision, name) };
    const shapes = shapesOf(roles(flow, comparison).sender.document, schema);
    const change = type.essence.startsWith("multipart/")
      ? partChange(flow, encodings, shapes)
      : wireChange(fieldOf(name, encodings.base), fieldOf(name, encodings.revision), shapes);
    if (!change) return [];
    const at = [...revision.at, "encoding", name];
    return [found(flow, "encoding-changed", at, `the field ${code(name)} of ${flow.name} ${change}.`)];
  });
}

function encodingOf({ definition }: Content, name: string): JsonObject {
  return asObject(valueAt(definition, ["encoding", name]));
}

function fieldOf(name: string, { style: written, explode, contentType }: JsonObject): Serialization {
  const style = asString(written) ?? "form";
  return {
    name,
    style,
    explode: typeof explode === "boolean" ? explode : style === "form",
    // OpenAPI ignores `contentType` beside `style` or `explode`.
    mediaType: written === undefined && explode === undefined ? asString(contentType) : undefined,
  };
}

function partChange(flow: Flow, encodings: Pair<JsonObject>, shapes: Shape[]): string | undefined {
  const { sender, receiver } = roles(flow, encodings);
  const typesOf = ({ contentType }: JsonObject): string[] | undefined =>
    asString(contentType)?.split(/\s*,\s*/);
  const accepted = typesOf(receiver);
  const sent = typesOf(sender) ?? defaultTypes(shapes, accepted);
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

/** Writing out the type that a part has by default changes nothing. */
function defaultTypes(shapes: Shape[], accepted: string[] = []): string[] {
  if (shapes.includes("object")) return ["application/json"];
  const defaults = [
    "text/plain",
    "application/octet-stream",
    ...(shapes.includes("array") ? ["application/json"] : []),
  ];
  return [defaults.find((each) => accepted.includes(each)) ?? "*/*"];
}
