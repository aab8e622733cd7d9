import type { Operation } from "@specbound/contract";
import type { Catalogue } from "../types/catalogue.js";
import { printType, type View } from "../types/print.js";
import { ANY, atom, type Property, STRING, type Type, UNDEFINED, UNKNOWN, union } from "../types/type.js";
import { type Answer, type Form, holdsJson, otherAnswers, sequences, successes } from "./successes.js";

const WITHOUT_SCHEMA: Readonly<Partial<Record<Form["reading"], Type>>> = {
  text: STRING,
  bytes: atom("Blob"),
  events: atom("ReadableStream<Uint8Array>"),
};

/** What awaiting a call gives. */
export function resultType(catalogue: Catalogue, operation: Operation): Type {
  const answers = successes(catalogue.reader, operation);
  // NestJS declares no content for any result or download. Released programs take this for `void`, as `unknown` is not.
  if (operation.method !== "HEAD" && isUndescribed(answers)) return ANY;
  return answers.length > 0 ? union(answers.map((each) => successType(catalogue, each))) : UNKNOWN;
}

function isUndescribed(answers: readonly Answer[]): boolean {
  return (
    answers.every(({ forms }) => forms.length === 0) && answers.some(({ status }) => /^20[01]$/.test(status))
  );
}

/** What `for await` gives, if a success is a sequence. */
export function streamedType({ reader, typeOf }: Catalogue, operation: Operation): Type | undefined {
  const types = sequences(reader, operation).flatMap(({ sequence: { schemas, data } }) =>
    schemas.length > 0 ? schemas.map(typeOf) : [data === "text" ? STRING : UNKNOWN],
  );
  return types.length > 0 ? union(types) : undefined;
}

/** The body of each response, for `withResponse`. Successes are left out if they are all alike. */
export function bodiesByStatus(catalogue: Catalogue, operation: Operation, view: View): Property[] {
  const entry = ({ status }: Answer, type: Type): Property => ({ name: status, type, required: true });
  const good = successes(catalogue.reader, operation).map((each) =>
    entry(each, successType(catalogue, each)),
  );
  const differ = new Set(good.map(({ type }) => printType(type, view))).size > 1;
  return [
    ...(differ ? good : []),
    ...otherAnswers(catalogue.reader, operation).map((each) => entry(each, failureType(catalogue, each))),
  ];
}

function successType({ typeOf }: Catalogue, { asked }: Answer): Type {
  if (asked.length === 0) return UNDEFINED;
  return union(asked.map(({ reading, content }) => WITHOUT_SCHEMA[reading] ?? typeOf(content.schema)));
}

/** An error's body is parsed if it is JSON, and text otherwise. */
function failureType({ typeOf }: Catalogue, { status, asked }: Answer): Type {
  if (asked.length === 0) return status === "304" ? UNDEFINED : UNKNOWN;
  return union(asked.map((form) => (holdsJson(form) ? typeOf(form.content.schema) : UNKNOWN)));
}
