import { type Operation, pickVersion, VERSION_HEADER } from "@specbound/contract";
import { ApiError } from "../../core/api-error.js";
import { preflightMethod } from "../../core/cors-rules.js";
import type { Dispatcher, Endpoint } from "../../core/dispatcher.js";
import { type RawRequest, type ReplyHeaders, singleHeader, splitTarget } from "../../core/message.js";
import type { Outlet } from "../../core/responder.js";
import { createRouter, type Match } from "../../core/routing/router.js";
import type { Service } from "../../core/service.js";

export interface ServedVersion {
  readonly version: string;
  readonly service: Service;
  readonly dispatcher: Dispatcher;
}

export interface Switchboard<Served> extends Pick<Dispatcher, "find" | "dispatch" | "drain"> {
  readonly newest: Served;
  /** The request's operation in each version of its base path that has one. */
  operationsFor(request: RawRequest): Operation[];
}

interface Choice {
  readonly chosen: ServedVersion;
  /** The versions of the base path, oldest first. */
  readonly peers: readonly ServedVersion[];
  readonly isUnknown: boolean;
}

/** Hands each request to one of the versions, which come oldest first: by its base path, and then by `Api-Version`. */
export function createSwitchboard<Served extends ServedVersion>(
  versions: readonly Served[],
): Switchboard<Served> {
  const newest = versions.at(-1);
  if (!newest) throw new RangeError("There is always today's version.");
  const peersOf = groupByBasePath(versions);

  const choose = (request: RawRequest): Choice => {
    const peers = peersOf(request);
    const last = peers.at(-1);
    if (!last) return { chosen: newest, peers, isUnknown: false };
    const routed = preflightMethod(request) && peers.find((each) => endpointIn(each, request));
    const chosen =
      routed || pickVersion(peers, singleHeader(request, VERSION_HEADER) ?? linkedVersion(request));
    return { chosen: chosen ?? last, peers, isUnknown: !chosen };
  };

  return {
    newest,
    operationsFor: (request) =>
      peersOf(request).flatMap((each) => endpointIn(each, request)?.operation ?? []),
    find(request) {
      const { chosen, peers, isUnknown } = choose(request);
      return isUnknown ? refusalAmong(peers, request) : chosen.dispatcher.find(request);
    },
    dispatch(request, match, outlet) {
      const { chosen, peers } = choose(request);
      return chosen.dispatcher.dispatch(request, match, peers.length > 1 ? varying(outlet) : outlet);
    },
    drain: async () => void (await Promise.all(versions.map(({ dispatcher }) => dispatcher.drain()))),
  };
}

/** Gives the versions of the longest base path that a request is under. */
function groupByBasePath(
  versions: readonly ServedVersion[],
): (request: RawRequest) => readonly ServedVersion[] {
  const basesOf = ({ service }: ServedVersion): string[] => [
    service.basePath,
    // An operation may have servers of its own.
    ...service.contract.operations.map((each) => service.pathOf(each).slice(0, -each.path.length)),
  ];
  const groups = [...new Set(versions.flatMap(basesOf))].map((base) => {
    const isMain = versions.some(({ service }) => service.basePath === base);
    const reaches = ({ service }: ServedVersion): boolean =>
      service.contract.operations.some((each) => service.pathOf(each).startsWith(`${base}/`));
    const peers = versions.filter((each) => basesOf(each).includes(base) || (!isMain && reaches(each)));
    return { method: "GET", path: base, value: peers };
  });
  const route = createRouter(groups);
  const depth = Math.max(...groups.map(({ path }) => path.split("/").length));
  const under = (path: string): readonly ServedVersion[] | undefined => {
    for (const segments = path.split("/", depth); segments.length > 1; segments.pop()) {
      const match = route("GET", segments.join("/"));
      if (match && "value" in match) return match.value;
    }
    return undefined;
  };
  const atRoot = groups.find(({ path }) => path === "")?.value ?? [];
  // Express strips the mount point, which may be a base path.
  return ({ path, url }) => under(path) ?? under(splitTarget(url).path) ?? atRoot;
}

function endpointIn({ dispatcher }: ServedVersion, request: RawRequest): Endpoint | undefined {
  const match = dispatcher.find(request);
  return match && "value" in match ? match.value : undefined;
}

/** A link cannot send a header, so the reference's two documents also take the version in their query. */
function linkedVersion({ path, query }: RawRequest): string | undefined {
  if (!path.endsWith("/openapi.json") && !path.endsWith("/docs/guide.json")) return undefined;
  return new URLSearchParams(query).get("version") ?? undefined;
}

/** A path that no version has is not found, or is the next middleware's, whatever the header says. */
function refusalAmong(peers: readonly ServedVersion[], request: RawRequest): Match<Endpoint> | undefined {
  const matches = peers.flatMap(({ dispatcher }) => dispatcher.find(request) ?? []);
  if (matches.length === 0) return undefined;
  const endpoints = matches.flatMap((match) => ("value" in match ? match.value : []));
  const versions = peers.map(({ version }) => version);
  const answer = (): never => {
    throw new ApiError("MALFORMED_REQUEST", `Api-Version must be ${versions.join(" or ")} at this path.`, {
      data: { versions },
    });
  };
  const path = endpoints[0]?.path ?? peers[0]?.service.basePath ?? "";
  const passOn = endpoints.every((each) => each.passOn);
  return { value: { method: request.method, path, passOn, answer }, pathValues: {} };
}

/** Keeps a cache from giving one version's response to another's client. */
function varying(outlet: Outlet): Outlet {
  const withVary = (headers: ReplyHeaders): ReplyHeaders => ({
    ...headers,
    vary: [headers.vary ?? [], "Api-Version"].flat().join(", "),
  });
  return {
    send: (reply) => outlet.send({ ...reply, headers: withVary(reply.headers) }),
    open: (status, headers) => outlet.open(status, withVary(headers)),
  };
}
