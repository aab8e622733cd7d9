import {
  type BodyFormat,
  BYTES,
  bestMatch,
  bodyFormat,
  type MediaType,
  MULTIPART,
  type Operation,
  parseMediaType,
  type RequestBody,
} from "@specbound/contract";
import { type SchemaIssue, withOneAllowance } from "@specbound/contract/schema";
import type { RawBody, RawRequest } from "../../../core/message.js";
import type { Context } from "../context.js";
import type { RequestLimits } from "../limits.js";
import { asIssues, echo, tooLarge, unsupported } from "../refusals.js";
import { ContentReader } from "./content.js";
import { inflate } from "./inflate.js";

export interface Body {
  readonly value?: unknown;
  readonly issues: readonly SchemaIssue[];
}

export type Witness = (body: unknown) => void;

/** How a body with one `Content-Type` is read. */
interface Plan {
  readonly reader: ContentReader;
  readonly actual: MediaType;
  readonly kind: BodyFormat;
  readonly contentType: string;
  readonly limit: number;
}

/** The most bytes that the operation takes in any of its media types. */
export function bodyLimit({ requestBody }: Operation, limits: RequestLimits): number {
  const declared = requestBody?.content.map(({ mediaType }) => ({ type: parseMediaType(mediaType) })) ?? [];
  const takesMultipart = bestMatch(declared, parseMediaType(MULTIPART)) !== undefined;
  return takesMultipart ? Math.max(limits.multipartBytes, limits.bodyBytes) : limits.bodyBytes;
}

/** Parses and validates a body. It answers at once unless the body is compressed. */
export function compileBody(
  { content, required }: RequestBody,
  context: Context,
): (raw: RawBody, headers: RawRequest["headers"], witness?: Witness) => Body | Promise<Body> {
  const readers = content.map((each) => new ContentReader(each, context));
  const absent: Body = { issues: required ? [{ path: [], message: "is required" }] : [] };
  // Callers keep to one type, so the last plan is nearly always the next.
  let last: Plan | undefined;
  const planFor = (contentType: string): Plan | undefined => {
    if (last?.contentType !== contentType) last = makePlan(readers, contentType, context.limits);
    return last;
  };
  return (raw, headers, witness) => {
    const contentType = headers["content-type"];
    const plan = planFor(contentType ?? BYTES);
    const sent = Buffer.isBuffer(raw);
    if (sent ? raw.length === 0 : raw.parsed === undefined || headers["content-length"] === "0") {
      // No bytes can be an empty text, file or form, where the client names such a type.
      const meant = required && contentType && plan && plan.kind !== "json" && plan.kind !== "multipart";
      return meant ? fromBytes(Buffer.alloc(0), plan, witness) : absent;
    }
    if (!plan) {
      const cause = contentType
        ? `The media type "${echo(contentType)}" is not supported`
        : "Content-Type is missing";
      throw unsupported(`${cause}. Send ${content.map((each) => each.mediaType).join(" or ")}.`);
    }
    if (!sent)
      return Buffer.isBuffer(raw.parsed)
        ? fromBytes(raw.parsed, plan, witness)
        : fromParsed(raw.parsed, plan, witness);
    const coding = headers["content-encoding"];
    if (coding === undefined) return fromBytes(raw, plan, witness);
    return inflate(raw, coding, plan.limit).then((bytes) => fromBytes(bytes, plan, witness));
  };
}

function makePlan(
  readers: readonly ContentReader[],
  contentType: string,
  limits: RequestLimits,
): Plan | undefined {
  const actual = parseMediaType(contentType);
  const reader = bestMatch(readers, actual);
  if (!reader) return undefined;
  const limit = actual.essence === MULTIPART ? limits.multipartBytes : limits.bodyBytes;
  const kind = bodyFormat(reader.type.essence, actual.essence, reader.outline);
  return { reader, actual, kind, contentType, limit };
}

function fromBytes(bytes: Buffer, plan: Plan, witness?: Witness): Body {
  const { reader, kind, actual, limit } = plan;
  if (bytes.length > limit) throw tooLarge(`The body is larger than ${limit} bytes.`);
  try {
    return withOneAllowance(() => validated(reader.fromBytes(bytes, kind, actual), plan, witness));
  } catch (error) {
    return unreadable(error);
  }
}

function fromParsed(parsed: unknown, plan: Plan, witness?: Witness): Body {
  try {
    return withOneAllowance(() => validated(plan.reader.fromParsed(parsed, plan.kind), plan, witness));
  } catch (error) {
    return unreadable(error);
  }
}

function validated(value: unknown, { reader, kind }: Plan, witness?: Witness): Body {
  witness?.(value);
  const asSent = (typeof value === "string" || Buffer.isBuffer(value)) && reader.isOpaque(kind);
  return { value, issues: asSent ? [] : reader.validate(value) };
}

function unreadable(error: unknown): Body {
  return { issues: asIssues(error) };
}
