import {
  bestMatch,
  EVENTS,
  messageOf,
  type Operation,
  parseMediaType,
  type Response,
  responseFor,
  sequenceOf,
  type VersionResult,
} from "@specbound/contract";
import type { ItemFilter, ResponseFilters } from "@specbound/contract/schema";
import { type HandlerResult, isBodiless, type Reply, type ReplyHeaders } from "../../../core/message.js";
import type { Context } from "../context.js";
import {
  asBytes,
  chooseOffer,
  filterBody,
  filterItem,
  type ItemCheck,
  type Offer,
  offer,
  writeBody,
} from "./body.js";
import { bodyFaults, headerFaults, itemFaults } from "./check.js";
import { entriesOf, writeHeaders } from "./headers.js";

/** Serialises what a handler returned. Throws a plain `Error` for a fault of the handler's. */
export type ResponseWriter = (result: HandlerResult) => Reply;

export interface ResponseOptions {
  /** Whether a response that breaks the spec is an error. */
  readonly check: boolean;
  /** Whether the filters strip undeclared properties. The check then sees what they leave. */
  readonly strip: boolean;
  readonly filters: ResponseFilters;
}

type Checker = (status: number, chosen: Offer) => ItemCheck | undefined;

interface Plan {
  readonly response?: Response;
  readonly offers: readonly Offer[];
}

function planner(operation: Operation, context: Context, filters: ResponseFilters): (status: number) => Plan {
  const plans = new Map<number, Plan>();
  const planFor = (status: number): Plan => {
    if (!Number.isInteger(status) || status < 200 || status > 599)
      throw new Error(
        `The handler of ${operation.id} must return { status, body?, headers? } with a status from 200 to 599.`,
      );
    const response = responseFor(operation, status);
    const offers = (response?.content ?? []).map((content) =>
      offer(content.mediaType, {
        declared: {
          content,
          outline: context.compiler.outline(content.schema),
          sequence: sequenceOf(context.compiler.reader, content),
        },
        filters: {
          body: filters.body(content.schema),
          item: filters.items(content, parseMediaType(content.mediaType).essence === EVENTS),
        },
      }),
    );
    plans.set(status, { response, offers });
    return { response, offers };
  };
  return (status) => plans.get(status) ?? planFor(status);
}

/** Gives what the operation would send of a result, as values. For a stream, `item` filters what it yields. */
export type ResponseFilter = (result: HandlerResult) => VersionResult & { readonly item: ItemFilter };

export function compileFilter(
  operation: Operation,
  context: Context,
  filters: ResponseFilters,
): ResponseFilter {
  const planOf = planner(operation, context, filters);
  return (result) => {
    const { offers } = planOf(result?.status);
    const entries = [...entriesOf(result.headers ?? {})];
    const headers = Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
    const body = asBytes(result.body);
    const named = headers["content-type"];
    const chosen = typeof named === "string" ? namedOffer(offers, named, body) : chooseOffer(offers, body);
    return {
      status: result.status,
      headers,
      body: body instanceof Blob ? body : filterBody(body, chosen),
      item: (item, index) => {
        const given = asBytes(item);
        return typeof given === "string" || given instanceof Uint8Array
          ? given
          : filterItem(given, index, chosen.filters);
      },
    };
  };
}

export function compileResponse(
  operation: Operation,
  context: Context,
  { check, strip, filters }: ResponseOptions,
): ResponseWriter {
  const planOf = planner(operation, context, filters);
  const checked = check && operation.responses.length > 0;
  const broken = (status: number, cause: string): Error =>
    new Error(`The ${status} response of ${operation.id} breaks the spec: ${cause}.`);
  const checkerOf: Checker = (status, { declared }) => {
    if (!checked || !declared?.sequence) return undefined;
    return (item, index) => {
      const faults = itemFaults(item, index, declared.sequence, context);
      if (faults.length > 0) throw broken(status, faults.join("; "));
    };
  };
  return (result) => {
    // A handler without types may return nothing at all.
    const status = result?.status;
    const plan = planOf(status);
    try {
      const given = asBytes(result.body);
      const { reply, chosen, kept } = write(
        { status, body: given, headers: result.headers },
        plan,
        checkerOf,
      );
      const body = strip ? kept : given;
      const faults = checked ? faultsOf(operation, plan, body, reply, chosen, context) : undefined;
      if (faults?.length) throw new Error(faults.join("; "));
      return reply;
    } catch (error) {
      throw broken(status, messageOf(error));
    }
  };
}

function write(
  { status, body, headers: given }: HandlerResult,
  plan: Plan,
  checkerOf: Checker,
): { reply: Reply; chosen?: Offer; kept?: unknown } {
  const headers = writeHeaders(given, plan.response?.headers ?? []);
  if (body === undefined || isBodiless(status) || (body === null && plan.offers.length === 0))
    return { reply: { status, headers } };
  const named = headers["content-type"];
  const chosen =
    typeof named === "string" ? namedOffer(plan.offers, named, body) : chooseOffer(plan.offers, body);
  headers["content-type"] = named ?? chosen.contentType;
  if (chosen.type.essence === EVENTS) keepFromBuffers(headers);
  const kept = filterBody(body, chosen);
  return {
    reply: { status, headers, body: writeBody(kept, chosen, checkerOf(status, chosen)) },
    chosen,
    kept,
  };
}

/** `compression` and CDNs pass what is `no-transform` as it comes, and nginx has a header of its own. */
function keepFromBuffers(headers: ReplyHeaders): void {
  const directives = String(headers["cache-control"] ?? "no-cache");
  headers["cache-control"] = /no-transform/i.test(directives) ? directives : `${directives}, no-transform`;
  headers["x-accel-buffering"] ??= "no";
}

/** A type that the spec does not declare is no way round the filters of those that it does. */
function namedOffer(offers: readonly Offer[], named: string, body: unknown): Offer {
  const match = bestMatch(offers, parseMediaType(named));
  return offer(named, match ?? { filters: chooseOffer(offers, body).filters });
}

function faultsOf(
  { responses, method }: Operation,
  { response, offers }: Plan,
  body: unknown,
  reply: Reply,
  chosen: Offer | undefined,
  context: Context,
): string[] {
  if (!response)
    return [`the status is not declared, only ${responses.map((each) => each.status).join(", ")}`];
  const faults = headerFaults(response, reply.headers, context);
  // A response without `content` says nothing about its body.
  if (offers.length === 0) return faults;
  if (chosen?.declared) return [...faults, ...bodyFaults(body, chosen, context)];
  const types = offers.map(({ type }) => type.essence).join(" or ");
  if (chosen) return [...faults, `it is ${chosen.type.essence}, not ${types}`];
  const expected = !isBodiless(reply.status) && method !== "HEAD";
  return expected ? [...faults, `it has no body, but ${types} is declared`] : faults;
}
