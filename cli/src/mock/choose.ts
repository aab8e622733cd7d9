import type { IncomingHttpHeaders } from "node:http";
import {
  asObject,
  bestMatch,
  type Content,
  isJson,
  type Operation,
  parseMediaType,
  type Response,
  responseFor,
} from "@specbound/contract";
import { ApiError } from "@specbound/server/internal";

/** Which of an operation's answers a request gets. */
export interface Choice {
  readonly status: number;
  /** Absent where the operation declares no response. */
  readonly response?: Response;
  readonly content?: Content;
  /** The name of one of the content's `examples`. */
  readonly example?: string;
}

/** By `Prefer` and `Accept`; otherwise the first success, in JSON if it has that. */
export function choose(operation: Operation, headers: IncomingHttpHeaders): Choice {
  const { code, example } = preferences(String(headers.prefer ?? ""));
  const candidates = (code === undefined ? byPreference(operation) : [byCode(operation, code)]).flatMap(
    ({ status, response }): Choice[] => {
      const contents = byAccept(response.content, headers.accept ?? "*/*");
      return contents.length === 0
        ? [{ status, response }]
        : contents.map((content) => ({ status, response, content }));
    },
  );
  if (example === undefined) return candidates[0] ?? { status: 200 };
  const namesOf = ({ content }: Choice): string[] => Object.keys(asObject(content?.definition.examples));
  const named = candidates.find((each) => namesOf(each).includes(example));
  if (named) return { ...named, example };
  throw notOffered(`example=${example}`, [...new Set(candidates.flatMap(namesOf))]);
}

function preferences(header: string): { code?: string; example?: string } {
  const pairs = [...header.matchAll(/(?:^|[,; ])(code|example) ?= ?(?:"([^"]*)"|([^,;\s]*))/gi)];
  return Object.fromEntries(pairs.map(([, name = "", quoted, bare]) => [name.toLowerCase(), quoted ?? bare]));
}

interface Declared {
  readonly status: number;
  readonly response: Response;
}

function byCode(operation: Operation, code: string): Declared {
  const response = /^[2-5]\d\d$/.test(code) ? responseFor(operation, Number(code)) : undefined;
  if (response) return { status: Number(code), response };
  throw notOffered(
    `code=${code}`,
    operation.responses.map(({ status }) => status),
  );
}

/** `default` stands for the success only where no other response can. */
function byPreference({ responses }: Operation): Declared[] {
  const succeeds = responses.some(({ status }) => /^[23]/.test(status));
  return responses
    .map((response) => ({
      response,
      status:
        response.status === "default" ? (succeeds ? 500 : 200) : Number(response.status.replace("XX", "00")),
    }))
    .filter(({ status }) => status >= 200 && status <= 599)
    .sort((a, b) => a.status - b.status);
}

function byAccept(contents: readonly Content[], accept: string): Content[] {
  const ranges = accept.split(",").map((text) => {
    const { essence, parameters } = parseMediaType(text);
    return { type: { essence, parameters: new Map() }, quality: Number(parameters.get("q") ?? 1) || 0 };
  });
  const rank = ({ mediaType }: Content): number => {
    const type = parseMediaType(mediaType);
    const range = bestMatch(ranges, type);
    // Between equal qualities, a type that was asked for by name comes first, then JSON.
    return (
      (range?.quality ?? 0) * 10_000 + (range?.type.essence === type.essence ? 2 : 0) + (isJson(type) ? 1 : 0)
    );
  };
  return contents.toSorted((a, b) => rank(b) - rank(a));
}

function notOffered(preference: string, offered: readonly string[]): ApiError {
  const has = offered.length > 0 ? offered.join(", ") : "none";
  return new ApiError(
    "MALFORMED_REQUEST",
    `Prefer: ${preference} is not in the spec. This operation has: ${has}.`,
  );
}
