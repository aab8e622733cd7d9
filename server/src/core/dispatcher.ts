import type { Operation } from "@specbound/contract";
import { ApiError, unavailable } from "./api-error.js";
import { Call, type CallSettings } from "./call.js";
import { type CorsRules, preflightMethod } from "./cors-rules.js";
import { type RawRequest, type Reply, type ReplyHeaders, splitTarget, type WholeReply } from "./message.js";
import type { Refuse } from "./refuse.js";
import type { Outlet } from "./responder.js";
import { createRouter, type Match } from "./routing/router.js";
import type { Cut } from "./scope.js";
import { settle } from "./settle.js";
import { Source } from "./source.js";
import { createStreams, type StreamSettings } from "./streams.js";
import { toApiError } from "./to-api-error.js";

/** Something that answers under a path: an operation's chain, or a page of the runtime's own. */
export interface Endpoint {
  readonly method: string;
  /** The base path and the template. */
  readonly path: string;
  readonly operation?: Operation;
  /** Whether the request belongs to the next middleware, where there is one. */
  readonly passOn?: boolean;
  answer(call: Call): Reply | Promise<Reply>;
}

/** How a request ended. */
export interface Outcome {
  readonly call: Call;
  /** The endpoint's path template, if one matched. */
  readonly route: string | undefined;
  readonly status: number;
  /** Set if the request was refused or failed, before its first byte or after. */
  readonly error: ApiError | undefined;
  /** Why its stream was not sent to the end. */
  readonly cut: Cut | undefined;
  readonly durationMs: number;
}

/** Wraps the whole of a request. It must resolve to what `proceed` does. */
export type Around = (
  call: Call,
  route: string | undefined,
  proceed: () => Promise<Outcome>,
) => Promise<Outcome>;

export interface DispatchSettings extends CallSettings, StreamSettings {
  readonly cors?: CorsRules;
  readonly refuse: Refuse;
  readonly around?: Around;
  /** The `WWW-Authenticate` header of a 401 that comes without one. */
  challenge(operation: Operation | undefined, error: ApiError): string;
  /** Told of every request when its response has ended. They must neither throw nor take time. */
  readonly observers: readonly ((outcome: Outcome) => void)[];
}

export interface Dispatcher {
  find(request: RawRequest): Match<Endpoint> | undefined;
  /** Resolves when the response has ended. Whatever goes wrong becomes a refusal. */
  dispatch(request: RawRequest, match: Match<Endpoint> | undefined, outlet: Outlet): Promise<void>;
  /**
   * Takes a request that `parent` makes through the same routing and chain, by the same deadline. `whole` is
   * applied to its reply while the request still owns the stream.
   */
  within(
    parent: Call,
    request: RawRequest,
    whole: (reply: Reply) => Promise<WholeReply>,
  ): Promise<WholeReply>;
  /** Refuses new requests, ends streams, and resolves when every response has ended. */
  drain(): Promise<void>;
}

type Result = Pick<Outcome, "status" | "error" | "cut">;

// Both the policies and a handler may have something to say in these.
const LIST_HEADERS = ["vary", "link"];

export function createDispatcher(endpoints: readonly Endpoint[], settings: DispatchSettings): Dispatcher {
  const { cors, refuse, around, observers } = settings;
  const route = createRouter(endpoints.map((value) => ({ method: value.method, path: value.path, value })));
  const streams = createStreams(settings);
  let underWay = 0;
  let draining: Promise<void> | undefined;
  let drained = (): void => {};

  function find(request: RawRequest): Match<Endpoint> | undefined {
    const method = (cors && preflightMethod(request)) ?? request.method;
    // Express strips the mount point, and people mount the API at its base path as often as at the root.
    return route(method, request.path) ?? route(method, splitTarget(request.url).path);
  }

  function answer(call: Call, match: Match<Endpoint> | undefined): Reply | Promise<Reply> {
    if (!match) throw new ApiError("NOT_FOUND", "There is nothing at this path.");
    if ("allow" in match) {
      const allow = match.allow.join(", ");
      throw new ApiError("METHOD_NOT_ALLOWED", `This path takes ${allow}.`, { headers: { allow } });
    }
    if (cors && preflightMethod(call.request)) return cors.preflight(call.request, call.operation);
    return match.value.answer(call);
  }

  function refusal(call: Call, error: ApiError): WholeReply {
    if (error.status === 401)
      call.responseHeaders["www-authenticate"] ??= settings.challenge(call.operation, error);
    return refuse(call, error);
  }

  function deliver(call: Call, settled: Reply | ApiError, send: Send): Result | Promise<Result> {
    const error = settled instanceof ApiError ? settled : undefined;
    const reply = settled instanceof ApiError ? refusal(call, settled) : settled;
    try {
      const result = send(call, reply.status, headersOf(reply, call), reply.body);
      return result ?? { status: reply.status, error, cut: undefined };
    } catch (thrown) {
      // Any header may be the one that was refused, so only the request id goes with this.
      const failure = toApiError(thrown);
      const { status, headers, body } = refusal(call, failure);
      send(call, status, { ...headers, "x-request-id": call.requestId }, body);
      return { status, error: failure, cut: undefined };
    }
  }

  async function run(
    request: RawRequest,
    match: Match<Endpoint> | undefined,
    reply: (call: Call) => Reply | Promise<Reply>,
    send: Send,
    parent?: Call,
  ): Promise<void> {
    const found = match && "value" in match ? match : undefined;
    const route = found?.value.path;
    const call = new Call(request, found?.value.operation, found?.pathValues ?? {}, settings, parent);
    const proceed = async (): Promise<Outcome> => {
      const delivered = deliver(call, await settle(call, () => reply(call), streams), send);
      const { status, error, cut } = delivered instanceof Promise ? await delivered : delivered;
      return { call, route, status, error, cut, durationMs: performance.now() - call.startedAt };
    };
    underWay++;
    let outcome: Outcome | undefined;
    try {
      outcome = await (around ? around(call, route, proceed) : proceed());
      for (const observe of observers) observe(outcome);
    } finally {
      call.scope.end(outcome?.error !== undefined);
      if (--underWay === 0) drained();
    }
  }

  return {
    find,
    dispatch: (request, match, outlet) =>
      run(
        request,
        match,
        (call) => {
          cors?.share(request, call.operation, call.responseHeaders);
          if (draining) throw unavailable("The server is shutting down.");
          return answer(call, match);
        },
        (call, status, headers, body) => {
          if (!(body instanceof Source)) return void outlet.send({ status, headers, body });
          return streams.send(call, status, headers, body, outlet).then(({ cut, thrown }) => ({
            status,
            cut,
            error: cut === "failure" ? toApiError(thrown) : undefined,
          }));
        },
      ),
    async within(parent, request, whole) {
      const match = find(request);
      let sent: WholeReply = { status: 500, headers: {} };
      await run(
        request,
        match,
        async (call) => whole(await answer(call, match)),
        (_call, status, headers, body) => {
          sent = { status, headers, body: body instanceof Source ? undefined : body };
          return undefined;
        },
        parent,
      );
      return sent;
    },
    drain() {
      draining ??= new Promise((resolve) => {
        drained = resolve;
        streams.stop();
        if (underWay === 0) resolve();
      });
      return draining;
    },
  };
}

/** Hands a reply on. For a stream it gives how that ended. */
type Send = (
  call: Call,
  status: number,
  headers: ReplyHeaders,
  body: Reply["body"],
) => Promise<Result> | undefined;

function headersOf({ headers: own }: Reply, { responseHeaders, requestId }: Call): ReplyHeaders {
  const headers = Object.assign({}, responseHeaders, own);
  headers["x-request-id"] = requestId;
  for (const name of LIST_HEADERS) {
    if (own[name] && responseHeaders[name])
      headers[name] = [responseHeaders[name], own[name]].flat().join(", ");
  }
  if (own["set-cookie"] && responseHeaders["set-cookie"])
    headers["set-cookie"] = [responseHeaders["set-cookie"], own["set-cookie"]].flat();
  // How the body travels is the host's to say. Beside a length it would let a response be read two ways.
  if ("transfer-encoding" in headers) delete headers["transfer-encoding"];
  return headers;
}
