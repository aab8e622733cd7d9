import {
  EVENTS,
  essence,
  isRange,
  type Operation,
  propertyKey,
  quote,
  type Sequence,
} from "@specbound/contract";
import type { SchemaReader } from "@specbound/contract/schema";
import { objectLiteral } from "../source-text.js";
import type { CoreImports } from "./core-imports.js";
import { declaredEvents } from "./declared-events.js";
import { type Answer, type Form, holdsJson, sequences, successes } from "./successes.js";

const READERS = {
  json: "readJson",
  untyped: "readJsonOrFile",
  string: "readString",
  text: "readText",
  bytes: "readBlob",
  events: "readStream",
} as const;

/** What a call asks for, and how it reads a success: by its status first, and then by its media type. */
export function readingOf(
  reader: SchemaReader,
  operation: Operation,
  core: CoreImports,
): { accept?: string; read?: string } {
  const answers = successes(reader, operation);
  const types = answers
    .flatMap(({ asked }) => asked)
    .map((form) =>
      isRange(form.content.mediaType) && holdsJson(form) ? "application/json" : form.content.mediaType,
    );
  const accept = [...new Set(types)].join(", ") || "*/*";
  // The core reads no 204.
  const read = answers.filter(({ status }) => status !== "204");
  const isPlain = read.length > 0 && read.every(({ forms }) => soleReading(forms) === "json");
  return {
    accept: accept === "application/json" ? undefined : quote(accept),
    read: isPlain ? undefined : statusReader(read, core),
  };
}

function statusReader(answers: readonly Answer[], core: CoreImports): string {
  const readers = answers.map(({ status, forms }) => [status, formReader(forms, core)] as const);
  const [only = core.use("readByType"), ...more] = new Set(readers.map(([, reader]) => reader));
  return more.length === 0 ? only : core.call("byStatus", table(readers));
}

function soleReading(forms: readonly Form[]): Form["reading"] | undefined {
  const readings = new Set(forms.map(({ reading }) => reading));
  if (readings.has("string")) readings.delete("text");
  return readings.size === 1 ? [...readings][0] : undefined;
}

function formReader(forms: readonly Form[], core: CoreImports): string {
  if (forms.length === 0) return core.use("readByType");
  const sole = soleReading(forms);
  if (sole) return core.use(READERS[sole]);
  const entry = (key: string, form: Form | undefined): [string, string][] =>
    form ? [[key, core.use(READERS[form.reading])]] : [];
  const json = forms.find(holdsJson);
  // A file comes under whatever type it has.
  const file = forms.some(({ reading }) => reading === "text" || reading === "string")
    ? undefined
    : forms.find(({ reading, sequence }) => reading === "bytes" && !sequence);
  const exact = forms.filter((form) => form !== json && !isRange(form.content.mediaType));
  return core.call(
    "byMediaType",
    table([
      ...entry("json", json),
      ...exact.flatMap((form) => entry(essence(form.content.mediaType), form)),
      ...entry("other", file),
    ]),
  );
}

/** The parsers for `for await`, by media type. None if no success is a sequence. */
export function parsersOf(reader: SchemaReader, operation: Operation, core: CoreImports): string | undefined {
  const forms = sequences(reader, operation);
  const eventsOf = (sequence: Sequence): string => {
    const texts = `[${sequence.texts.map(quote).join(", ")}]`;
    const declared = declaredEvents(reader, sequence);
    return core.call("events", quote(sequence.data), ...(declared ? [texts, declared] : []));
  };
  const parsers = forms.map(({ content: { mediaType }, sequence }): [string, string] => [
    essence(mediaType),
    essence(mediaType) === EVENTS ? eventsOf(sequence) : core.use("jsonLines"),
  ]);
  const [first] = parsers;
  if (!first) return undefined;
  const isAlways = successes(reader, operation).every(({ forms }) => forms.every(({ sequence }) => sequence));
  return table(isAlways ? [...parsers, ["other", first[1]]] : parsers);
}

function table(entries: readonly (readonly [string, string])[]): string {
  return objectLiteral(Object.fromEntries(entries.map(([key, value]) => [propertyKey(key), value])));
}
