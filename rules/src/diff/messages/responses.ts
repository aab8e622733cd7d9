import { isImplied, type JsonPath, type Operation, type Response } from "@specbound/contract";
import type { Difference, Pair } from "../difference.js";
import { DIFF_RULES } from "../rules/table.js";
import { compareContent } from "./content.js";
import { type Flow, found, roles } from "./flow.js";
import { compareParameters } from "./parameters.js";

// Only a client that sent a condition gets 304, so like an error it takes none by surprise.
const isSuccess = ({ status }: Response): boolean => /^[123]/.test(status) && status !== "304";

/** Compares the statuses of two operations, and the responses that describe the same status. */
export function compareResponses(flow: Flow, operations: Pair<Operation>): Difference[] {
  const responses = {
    base: operations.base.responses.filter((each) => !isImplied(each)),
    revision: operations.revision.responses.filter((each) => !isImplied(each)),
  };
  const at = [...operations.revision.at, "responses"];
  const lacking = (list: Response[], other: Response[]): Response[] =>
    list.filter((response) => !other.some(({ status }) => status === response.status));
  const removed = lacking(responses.base, responses.revision);
  const added = lacking(responses.revision, responses.base);
  const compared = responses.revision.flatMap((revision) => {
    const base = responses.base.find(({ status }) => status === revision.status);
    return base ? compareResponse(flow, { base, revision }) : [];
  });

  const successes = responses.base.filter(isSuccess);
  const survives = (response: Response): boolean =>
    responses.revision.some((each) => overlap(response, each) || standsIn(each, responses.revision));
  if (successes.length > 0 && !successes.some(survives)) {
    const list = (all: Response[]): string => all.map(({ status }) => status).join(" or ") || "no status";
    const replacements = responses.revision.filter(isSuccess);
    const sentence = `success is now answered with ${list(replacements)}, not with ${list(successes)}.`;
    compared.push(found(flow, "success-status-changed", replacements[0]?.at ?? at, sentence));
    const errors = (all: Response[]): Response[] => all.filter((each) => !isSuccess(each));
    return [
      ...compared,
      ...compareLone(flow, responses, { base: errors(removed), revision: errors(added) }, at),
    ];
  }
  return [...compared, ...compareLone(flow, responses, { base: removed, revision: added }, at)];
}

const rangeOf = (status: string): string => `${status.charAt(0)}XX`;

function overlap(one: Response, other: Response): boolean {
  return (
    one.status === other.status ||
    one.status === rangeOf(other.status) ||
    other.status === rangeOf(one.status)
  );
}

/** Beside a declared success, `default` is read as "any error"; without one it stands for success too. */
function standsIn(response: Response, all: readonly Response[]): boolean {
  return response.status === "default" && !all.some(isSuccess);
}

/** Statuses that only one side lists. The other may still describe them, by a range or by `default`. */
function compareLone(flow: Flow, all: Pair<Response[]>, lone: Pair<Response[]>, at: JsonPath): Difference[] {
  const sending = roles(flow, { base: "base", revision: "revision" } as const).sender;
  return (["base", "revision"] as const).flatMap((side) =>
    lone[side].flatMap((response) => {
      const others = all[side === "base" ? "revision" : "base"];
      const cover =
        others.find(({ status }) => status === rangeOf(response.status)) ??
        others.find(({ status }) => status === "default");
      const kind =
        `${isSuccess(response) ? "success" : "error"}-status-${side === "base" ? "removed" : "added"}` as const;
      const sentence = `${nameOf(flow, response)} is ${side === "base" ? "gone" : "new"}.`;
      const listed = found(flow, kind, side === "base" ? at : [...at, response.status], sentence);
      // An operation that described no response at all promised nothing.
      if (!cover || response.status === "304") return others.length === 0 ? [] : [listed];

      const pair =
        side === "base" ? { base: response, revision: cover } : { base: cover, revision: response };
      if (!isSuccess(response)) {
        // Listing an error without describing its body says nothing about that body.
        const bothDescribed = response.content.length > 0 && cover.content.length > 0;
        return [listed, ...(bothDescribed ? compareResponse(flow, pair, response) : [])];
      }
      if (cover.status !== "default" || standsIn(cover, others)) return compareResponse(flow, pair, response);
      const fits = side === sending && !compareResponse(flow, pair, response).some(isBreak);
      return fits && response.content.length > 0 === cover.content.length > 0 ? [] : [listed];
    }),
  );
}

const isBreak = ({ rule }: Difference): boolean => DIFF_RULES.get(rule)?.severity === "breaking";

function nameOf(flow: Flow, { status }: Response): string {
  return `the ${status} ${flow.name}`;
}

function compareResponse(outer: Flow, pair: Pair<Response>, named = pair.revision): Difference[] {
  const flow = { ...outer, name: nameOf(outer, named), status: named.status };
  const headersOf = ({ headers, at }: Response) => ({ parameters: headers, at: [...at, "headers"] });
  return [
    ...compareParameters(flow, { base: headersOf(pair.base), revision: headersOf(pair.revision) }),
    ...compareContent(flow, pair),
  ];
}
