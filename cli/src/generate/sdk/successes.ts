import {
  type Content,
  essence,
  isImplied,
  type Operation,
  type Response,
  rankBodies,
} from "@specbound/contract";
import type { SchemaReader } from "@specbound/contract/schema";

/** What a success resolves to. `none` is for a response without a body. */
export type Reading = "json" | "text" | "blob" | "stream" | "none";

/** One entry for each form that a success can take. Where JSON is on offer, the SDK asks for nothing else. */
export function successes(
  reader: SchemaReader,
  operation: Operation,
): { reading: Reading; content?: Content }[] {
  return successResponses(operation).flatMap((response): { reading: Reading; content?: Content }[] => {
    const hasBody = operation.method !== "HEAD" && response.status !== "204";
    const choices = rankBodies(reader, hasBody ? response.content : []);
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
