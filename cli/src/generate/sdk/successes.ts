import {
  asReceived,
  type Content,
  isImplied,
  isJson,
  type Operation,
  type Reading,
  type Response,
  rankBodies,
  responseReading,
  type Sequence,
  sequenceOf,
} from "@specbound/contract";
import type { SchemaReader } from "@specbound/contract/schema";

/** One of the media types that a response may have. */
export interface Form {
  readonly reading: Reading;
  readonly content: Content;
  readonly sequence: Sequence | undefined;
}

export function holdsJson({ reading, content }: Form): boolean {
  return reading === "json" || reading === "untyped" || isJson(content.mediaType);
}

export interface Answer {
  /** `200`, `2XX` and so on. */
  readonly status: string;
  /** Empty for a response without a body. */
  readonly forms: readonly Form[];
  /** Those that an awaited call asks for. Where JSON is on offer, that is nothing else. */
  readonly asked: readonly Form[];
}

export function successes(reader: SchemaReader, operation: Operation): Answer[] {
  return successResponses(operation).map((response) => ({
    ...answerOf(reader, operation, response),
    ...(response.status === "default" && { status: "2XX" }),
  }));
}

/** The responses that reject a call. */
export function otherAnswers(reader: SchemaReader, operation: Operation): Answer[] {
  const succeeding = successResponses(operation);
  return operation.responses
    .filter(
      (response) => !succeeding.includes(response) && /^([345](\d\d|XX)|default)$/.test(response.status),
    )
    .map((response) => answerOf(reader, operation, response));
}

/** The forms of success that `for await` can read. A list that has pages is read by those. */
export function sequences(reader: SchemaReader, operation: Operation): (Form & { sequence: Sequence })[] {
  if (operation.pagination) return [];
  return successes(reader, operation)
    .flatMap(({ forms }) => forms)
    .flatMap(({ sequence, ...form }) => (sequence ? [{ ...form, sequence }] : []));
}

function answerOf(reader: SchemaReader, { method }: Operation, { status, content }: Response): Answer {
  const hasBody = method !== "HEAD" && status !== "204" && status !== "304";
  const choices = rankBodies(reader, hasBody ? content.map((each) => asReceived(reader, each)) : []);
  const forms = choices.map(({ content }) => ({
    reading: responseReading(reader, content),
    content,
    sequence: sequenceOf(reader, content),
  }));
  const offersJson = choices[0]?.kind === "json" && forms[0]?.reading !== "bytes";
  return { status, forms, asked: offersJson ? forms.slice(0, 1) : forms };
}

function successResponses({ responses }: Operation): Response[] {
  const written = responses.filter(({ status }) => status.startsWith("2"));
  if (written.length > 0) return written;
  // `default` stands for the success, unless a redirect is the success.
  const redirects = responses.some(({ status }) => status.startsWith("3"));
  return responses.filter((response) => response.status === "default" && !redirects && !isImplied(response));
}
