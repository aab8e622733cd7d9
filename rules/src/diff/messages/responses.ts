import { isImplied, type JsonPath, type Operation, type Response } from "@specbound/contract";
import type { Difference, Pair } from "../difference.js";
import { match } from "../match.js";
import { DIFF_RULES } from "../rules/table.js";
import { compareContent } from "./content.js";
import { type Flow, found } from "./flow.js";
import { compareParameters } from "./parameters.js";
import { coverOf, isErrorDefault, isSuccess, survives } from "./statuses.js";

/** Compares the statuses of two operations, and the responses that describe the same status. */
export function compareResponses(flow: Flow, operations: Pair<Operation>): Difference[] {
  const base = operations.base.responses.filter((each) => !isImplied(each));
  const revision = operations.revision.responses.filter((each) => !isImplied(each));
  // An operation that describes no response promises nothing.
  if (base.length === 0 || (revision.length === 0 && flow.sentBy === "client")) return [];
  const at = [...operations.revision.at, "responses"];
  const { pairs, removed, added } = match(base, revision, ({ status }) => status);
  const replacement = replacedSuccess(flow, { base, revision }, at);
  const isUnreported = (response: Response): boolean => !replacement || !isSuccess(response);
  return [
    ...(replacement ? [replacement] : []),
    ...removed.filter(isUnreported).flatMap((each) => compareLone(flow, each, "removed", revision, at)),
    ...added
      .filter(isUnreported)
      .flatMap((each) => compareLone(flow, each, "added", base, [...at, each.status])),
    ...pairs.flatMap((pair) => compareResponse(flow, pair)),
  ];
}

function replacedSuccess(
  flow: Flow,
  { base, revision }: Pair<Response[]>,
  at: JsonPath,
): Difference | undefined {
  const [before, after] = [base.filter(isSuccess), revision.filter(isSuccess)];
  if (before.length === 0 || before.some((success) => survives(success, revision))) return undefined;
  const list = (all: Response[]): string => all.map(({ status }) => status).join(" or ");
  const sentence =
    after.length > 0
      ? `success is now answered with ${list(after)}, not with ${list(before)}.`
      : `the success status ${list(before)} is gone, and no other takes its place.`;
  return found(flow, "success-status-changed", after[0] ? [...at, after[0].status] : at, sentence);
}

/** A status that only one side lists. The `others` may still describe it, by a range or by `default`. */
function compareLone(
  flow: Flow,
  response: Response,
  edit: "added" | "removed",
  others: readonly Response[],
  at: JsonPath,
): Difference[] {
  const sentence = `${nameOf(flow, response)} is ${edit === "added" ? "new" : "gone"}.`;
  const listed = found(flow, `${isSuccess(response) ? "success" : "error"}-status-${edit}`, at, sentence);
  const cover = coverOf(response, others);
  if (!cover) return [listed];

  const pair = edit === "added" ? { base: cover, revision: response } : { base: response, revision: cover };
  const differences = compareResponse(flow, pair, response);
  // Listing an error without describing its body says nothing about that body.
  if (!isSuccess(response)) return hasBody(response) && hasBody(cover) ? [listed, ...differences] : [listed];
  if (!isErrorDefault(cover, others)) return differences;
  // A success that happens to fit the default is allowed by it. One that does not is simply another status.
  const isSent = (edit === "added") === (flow.sentBy === "server");
  return isSent && hasBody(response) === hasBody(cover) && !differences.some(isBreak) ? [] : [listed];
}

const hasBody = ({ content }: Response): boolean => content.length > 0;
const isBreak = ({ rule }: Difference): boolean => DIFF_RULES.get(rule)?.severity === "breaking";
const nameOf = (flow: Flow, { status }: Response): string => `the ${status} ${flow.name}`;

function compareResponse(outer: Flow, pair: Pair<Response>, named = pair.revision): Difference[] {
  const flow = { ...outer, name: nameOf(outer, named), status: named.status };
  const headersOf = ({ headers, at }: Response) => ({ parameters: headers, at: [...at, "headers"] });
  return [
    ...compareParameters(flow, { base: headersOf(pair.base), revision: headersOf(pair.revision) }),
    ...compareContent(flow, pair),
  ];
}
