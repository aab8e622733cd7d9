import { type AnyCall, type ApiCall, ignoreFailure, type Method } from "./call.js";
import { ApiError, ConnectionError } from "./errors.js";
import type { Parser, Position, StreamEvent } from "./items.js";
import type { Operation, Params } from "./operation.js";
import type { CallOptions, ClientOptions } from "./options.js";
import { essenceOf, readJson, readStream } from "./readers.js";
import type { Fixed } from "./results.js";
import { backoff, wait } from "./retries.js";
import { until } from "./until.js";

/** A call that may answer with a stream. Use `for await` to get each item as it arrives. */
export interface StreamCall<Data, Item> extends ApiCall<Data>, AsyncIterable<Item> {
  /** The items, each with the name and id of its event. */
  withEvents(): AsyncIterable<StreamEvent<Item>>;
}

type AnyMethod = (...args: never) => Promise<unknown>;

/** A method that gives a `StreamCall`. By the second signature, a test's stand-in may give a plain `ApiCall`. */
export interface StreamMethod<Method extends AnyMethod> {
  <Call = ReturnType<Method>>(...args: Parameters<Method>): Fixed<Call>;
  <_Call>(
    ...args: Parameters<Method>
  ): ApiCall<Awaited<ReturnType<Method>>> & Pick<ReturnType<Method>, "~responses" & keyof ReturnType<Method>>;
}

type AnyStreamCall = AnyCall & Pick<StreamCall<never, never>, "withEvents" | typeof Symbol.asyncIterator>;

/** One request for a stream. Its answer is read as any other until `iterate` is called. */
interface Connection {
  readonly call: AnyCall;
  /** `left` aborts when the caller leaves the loop. */
  iterate(left: AbortSignal): Promise<Source>;
}

interface Source {
  readonly isEvents: boolean;
  items(): AsyncIterable<StreamEvent<unknown>> | [];
}

const EVENTS = "text/event-stream";
/** A connection that has held for this long was no failed attempt, even if it was quiet. */
const STEADY_MS = 10_000;

/** `parsers` are by media type, and `other` is for a server that names the type wrongly. */
export function streamed(
  methodOf: (operation: Operation) => Method,
  client: ClientOptions,
  operation: Operation,
  parsers: Readonly<Record<string, Parser>>,
): (params?: Params, options?: CallOptions) => AnyStreamCall {
  const known = new Map(Object.entries(parsers));
  const parserOf = (response: Response): Parser | undefined =>
    known.get(essenceOf(response)) ?? known.get("other");
  const accept = [...known.keys()].filter((type) => type !== "other").join(", ");

  function open(params: Params, own: CallOptions, position: Position): Connection {
    const iterating = new AbortController();
    let answer: Response | undefined;
    const read = async (response: Response): Promise<unknown> => {
      answer = response;
      const data = await (iterating.signal.aborted && parserOf(response)
        ? response.body
        : readWhole(response));
      // The stream outlasts the attempt, and with it the attempt's own signal.
      return data instanceof ReadableStream && own.signal ? until(data, own.signal) : data;
    };
    const readWhole = (response: Response): Promise<unknown> => {
      const [type, usual] = [essenceOf(response), operation.read ?? readJson];
      if (!known.has(type) || type === EVENTS) return usual(response);
      // The lines may never end, and the caller may yet come to iterate.
      const copy = response.clone();
      const body = response.body?.pipeThrough(new TransformStream(), { signal: iterating.signal });
      return usual(new Response(body, response)).catch((error) =>
        iterating.signal.aborted ? readStream(copy) : Promise.reject(error),
      );
    };
    const onRequest = async (request: Request): Promise<void> => {
      const { headers } = request;
      // `for await` asks for the iterator right after the call.
      await undefined;
      if (iterating.signal.aborted && headers.get("accept") === (operation.accept ?? "application/json"))
        headers.set("accept", accept);
      // A header holds bytes, and an id is UTF-8.
      if (position.id)
        headers.set("last-event-id", String.fromCharCode(...new TextEncoder().encode(position.id)));
      await (own.onRequest ?? client.onRequest)?.(request);
    };
    const call = methodOf({ ...operation, read })(params, { ...own, onRequest });
    // The request is under way before anyone has started to iterate.
    ignoreFailure(call);

    const sourceOf = (data: unknown, left: AbortSignal): Source => {
      const response = answer;
      if (!response || data === undefined || data === null) return { isEvents: false, items: () => [] };
      const [parser, body] = [parserOf(response), data instanceof Blob ? data.stream() : data];
      if (parser && body instanceof ReadableStream) {
        if (body.locked) throw new TypeError("A stream can be read only once. Call the method again.");
        const bytes = until(body, left);
        return {
          isEvents: essenceOf(response) === EVENTS,
          items: () => parser(bytes, response, position, own.timeout ?? client.timeout),
        };
      }
      throw Object.assign(new ApiError(response, data), {
        code: "INVALID_RESPONSE",
        message: `The ${response.status} response is not a stream. Await the call to get its body.`,
      });
    };
    return {
      call,
      iterate(left) {
        iterating.abort();
        const source = call.then((data) => sourceOf(data, left));
        ignoreFailure(source);
        return source;
      },
    };
  }

  return (params = {}, own = {}) => {
    const position: Position = {};
    const first = open(params, own, position);
    const loop = (pick: (event: StreamEvent<unknown>) => unknown): AsyncGenerator<never> => {
      const leaving = new AbortController();
      const left = leaving.signal;
      const reconnect = (): Promise<Source> => open(params, own, position).iterate(left);
      const events = resuming(first.iterate(left), reconnect, position, left, {
        signal: own.signal,
        // Any other method would run again.
        maxRetries: operation.method === "GET" ? (own.maxRetries ?? client.maxRetries) : 0,
      });
      // The items are what the spec says they are; the server checks that.
      const items = picking(events, pick) as AsyncGenerator<never>;
      const finish = items.return.bind(items);
      // A generator's own `return` cleans up nothing before the first `next`, and waits for one that is under way.
      items.return = (value) => {
        leaving.abort();
        return finish(value);
      };
      return items;
    };
    return Object.assign(first.call, {
      withEvents: () => loop((event) => event),
      [Symbol.asyncIterator]: () => loop(({ data }) => data),
    });
  };
}

/** Gives a source's items, and those of the next one whenever an event stream breaks off. */
async function* resuming(
  first: Promise<Source>,
  reconnect: () => Promise<Source>,
  position: Position,
  left: AbortSignal,
  { maxRetries = 2, signal }: CallOptions,
): AsyncGenerator<StreamEvent<unknown>> {
  const hasLeft = new Promise((resolve) => left.addEventListener("abort", resolve));
  let hasItems = false;
  for (let source = await first, failures = 0; ; source = await reconnect()) {
    const before = { id: position.id, time: Date.now() };
    try {
      for await (const item of source.items()) {
        signal?.throwIfAborted();
        hasItems = true;
        yield item;
      }
      return;
    } catch (error) {
      if (left.aborted) return;
      signal?.throwIfAborted();
      if (position.id !== before.id || Date.now() - before.time >= STEADY_MS) failures = 0;
      // Without an id, items would come twice or never.
      const canResume = source.isEvents && (position.id || !hasItems) && failures < maxRetries;
      if (!(error instanceof ConnectionError && canResume)) throw error;
    }
    await wait(position.retry ?? backoff(failures), signal, () => hasLeft);
    if (left.aborted) return;
    failures++;
  }
}

async function* picking<Item>(items: AsyncIterable<Item>, pick: (item: Item) => unknown): AsyncGenerator {
  for await (const item of items) yield pick(item);
}
