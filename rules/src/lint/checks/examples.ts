import {
  asArray,
  asObject,
  dereference,
  isJson,
  isObject,
  type JsonObject,
  type Located,
  parsePointer,
  type Schema,
  webhookEvents,
} from "@specbound/contract";
import type { Direction } from "@specbound/contract/schema";
import type { Fault, Subject } from "../subject.js";

type Part = Located<JsonObject>;

const HOLDERS = [
  ["parameter", "request"],
  ["request body", "request"],
  ["header", "response"],
  ["response", "response"],
] as const;

/** Judges every example with the validator that the runtime uses. */
export function* checkExamples(subject: Subject): Iterable<Fault> {
  if (!canValidate(subject)) return;
  for (const { value: schema, at } of subject.all("schema")) {
    const listed = asArray(schema.examples).map((value, index) => ({
      value,
      at: [...at, "examples", index],
    }));
    for (const example of [{ value: schema.example, at: [...at, "example"] }, ...listed]) {
      yield* judge(subject, "example", example, schema, "either");
    }
  }
  // An event has the readOnly properties, though OpenAPI calls it a request. Its example may follow either.
  const events = new Set(
    webhookEvents(subject.contract).map(({ operation }) => operation.requestBody?.definition),
  );
  for (const [kind, usual] of HOLDERS) {
    for (const holder of subject.all(kind)) {
      const direction = events.has(holder.value) ? "either" : usual;
      yield* checkBeside(subject, holder, direction, true);
      for (const [mediaType, entry] of Object.entries(asObject(holder.value.content))) {
        const content = { value: asObject(entry), at: [...holder.at, "content", mediaType] };
        yield* checkBeside(subject, content, direction, isJson(mediaType));
      }
    }
  }
}

export function* checkDefaults(subject: Subject): Iterable<Fault> {
  if (!canValidate(subject)) return;
  for (const { value: schema, at } of subject.all("schema")) {
    yield* judge(subject, "default", { value: schema.default, at: [...at, "default"] }, schema, "either");
  }
}

/** The validator would misread such a reference, or throw. */
export function canValidate({ problems }: Subject): boolean {
  return !problems.some(({ rule }) => rule === "unsupported-dynamic-ref");
}

/** The examples that stand beside a `schema`. */
function* checkBeside(
  subject: Subject,
  { value, at }: Part,
  direction: Direction | "either",
  inJson: boolean,
): Iterable<Fault> {
  const { schema } = value;
  if (!isObject(schema) && schema !== false) return;
  const named = Object.entries(asObject(value.examples)).map(([name, entry]): Located => {
    const example = dereference(subject.contract.document, entry, [...at, "examples", name]);
    const key = asObject(example.value).dataValue === undefined ? "value" : "dataValue";
    return { value: asObject(example.value)[key], at: [...example.at, key] };
  });
  for (const example of [{ value: value.example, at: [...at, "example"] }, ...named]) {
    // For XML, CSV or a form, a string is the body as sent, not the value that the schema describes.
    const isAsSent =
      !inJson && typeof example.value === "string" && !subject.schemas.outline(schema).has("string");
    if (!isAsSent) yield* judge(subject, "example", example, schema, direction);
  }
}

function judge(
  { schemas }: Subject,
  what: string,
  { value, at }: Located,
  schema: Schema,
  direction: Direction | "either",
): Fault[] {
  if (value === undefined) return [];
  const [issue, ...more] = schemas.compile(schema, direction)(value);
  if (!issue) return [];
  if (issue.undecided) return [{ at, message: `the ${what} may not fit its schema: it ${issue.message}.` }];
  const subject = issue.path.length === 0 ? "it" : `"${issue.path.join(".")}"`;
  const others = more.length === 0 ? "" : ", and there is more";
  const name = parsePointer(String(asObject(schema).$ref))?.at(-1);
  const message = `the ${what} does not fit ${name ? `the schema ${name}` : "its schema"}: ${subject} ${issue.message}${others}.`;
  return [{ at: [...at, ...issue.path], message }];
}
