import { type Content, isImplied, type Operation, type Response } from "@specbound/contract";
import type { SchemaReader } from "@specbound/contract/schema";
import { type BodyKind, bodyKind, essence, uploadedFiles } from "../media.js";

/** The media type that the SDK uses, out of those that the spec offers for a body. */
export interface Choice {
  readonly kind: BodyKind;
  readonly content: Content;
}

const PREFERENCE: readonly BodyKind[] = ["json", "multipart", "form", "text", "binary"];

export function requestChoice(reader: SchemaReader, { requestBody }: Operation): Choice | undefined {
  const choices = ranked(reader, requestBody?.content ?? []);
  // JSON cannot carry a file.
  const upload = choices.find(({ content }) => uploadedFiles(reader, content).length > 0);
  return upload ?? choices[0];
}

/** What a success resolves to. `none` is for a response without a body. */
export type Reading = "json" | "text" | "blob" | "stream" | "none";

/** One entry for each form that a success can take. Where JSON is on offer, the SDK asks for nothing else. */
export function successes(
  reader: SchemaReader,
  operation: Operation,
): { reading: Reading; content?: Content }[] {
  return successResponses(operation).flatMap((response): { reading: Reading; content?: Content }[] => {
    const hasBody = operation.method !== "HEAD" && response.status !== "204";
    const choices = ranked(reader, hasBody ? response.content : []);
    const [best] = choices;
    if (!best) return [{ reading: "none" }];
    if (best.kind === "json") return [{ reading: "json", content: best.content }];
    return choices.map(({ kind, content }) => {
      if (essence(content.mediaType) === "text/event-stream") return { reading: "stream", content };
      return { reading: kind === "text" ? "text" : "blob", content };
    });
  });
}

function successResponses({ responses }: Operation): Response[] {
  const written = responses.filter(({ status }) => status.startsWith("2"));
  if (written.length > 0) return written;
  // `default` stands for the success, unless a redirect is the success.
  const redirects = responses.some(({ status }) => status.startsWith("3"));
  return responses.filter((response) => response.status === "default" && !redirects && !isImplied(response));
}

function ranked(reader: SchemaReader, contents: readonly Content[]): Choice[] {
  const rank = ({ kind, content }: Choice): number =>
    PREFERENCE.indexOf(kind) * 2 + Number(essence(content.mediaType) !== "application/json");
  return contents
    .map((content) => ({ kind: bodyKind(reader, content), content }))
    .sort((a, b) => rank(a) - rank(b));
}
