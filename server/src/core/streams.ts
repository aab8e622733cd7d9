import type { Call } from "./call.js";
import type { ReplyHeaders } from "./message.js";
import type { Outlet, Sink } from "./responder.js";
import type { Cut } from "./scope.js";
import type { Chunk, Source } from "./source.js";

export interface StreamSettings {
  now(): number;
  /** Whether a key has been revoked or has expired since it signed in. Never rejects. */
  keyHasEnded?(keyId: string): Promise<boolean>;
}

/** How a stream ended, if that was before its end. */
export interface Ending {
  readonly cut?: Cut;
  readonly thrown?: unknown;
}

/** The streamed responses that are on their way. */
export interface Streams {
  /** Settles as the first read of `source` will. A revocation or a shutdown ends the wait as it ends the sending. */
  firstByte(call: Call, source: Source): Promise<unknown>;
  /** Throws at once if the headers cannot be sent. The promise never rejects. */
  send(call: Call, status: number, headers: ReplyHeaders, source: Source, outlet: Outlet): Promise<Ending>;
  /** Ends subscriptions now, and other streams once they have had time to finish. */
  stop(): void;
}

/** A stream that waits for its first byte, or with a `transfer` is being sent. */
interface Watched {
  readonly call: Call;
  readonly source: Source;
  readonly transfer?: Transfer;
}

/** Its client reconnects and goes on, whereas the events that answer a POST are one result. */
const isSubscription = ({ call, source }: Watched): boolean =>
  source.kind === "events" && call.request.method === "GET";

const TICK_MS = 250;
// Proxies commonly drop a connection after 30 or 60 quiet seconds.
const HEARTBEAT_MS = 15_000;
// Leaves time to close the stores within the 30 seconds that Kubernetes gives.
const FINISH_MS = 20_000;

export function createStreams({ now, keyHasEnded }: StreamSettings): Streams {
  const open = new Set<Watched>();
  const stoppingSince = new WeakMap<Call, number>();
  let ticker: NodeJS.Timeout | undefined;
  let stopped = false;

  function mustStop(stream: Watched, time: number): boolean {
    const since = stoppingSince.get(stream.call) ?? time;
    stoppingSince.set(stream.call, since);
    // A subscription gets its headers in a moment, and can then be told to reconnect.
    return (stream.transfer !== undefined && isSubscription(stream)) || time - since >= FINISH_MS;
  }

  function tick(): void {
    const time = now();
    for (const stream of open) {
      const { scope, request, credentials = [] } = stream.call;
      if ((stopped || request.serverIsStopping) && mustStop(stream, time)) scope.cut("shutdown");
      stream.transfer?.beat(time);
      for (const { keyId } of credentials) {
        if (keyId)
          void keyHasEnded?.(keyId).then((ended) => ended && open.has(stream) && scope.cut("revocation"));
      }
    }
  }

  function watch<T>(stream: Watched, work: Promise<T>): Promise<T> {
    open.add(stream);
    ticker ??= setInterval(tick, TICK_MS);
    if (!stopped) ticker.unref();
    return work.finally(() => {
      open.delete(stream);
      if (open.size > 0) return;
      clearInterval(ticker);
      ticker = undefined;
    });
  }

  return {
    firstByte: (call, source) => watch({ call, source }, source.peek()),
    send(call, status, headers, source, outlet) {
      const transfer = new Transfer(call, source, headers, outlet.open(status, headers), now);
      return watch({ call, source, transfer }, transfer.run());
    },
    stop() {
      stopped = true;
      ticker?.ref();
      tick();
    },
  };
}

/** One source on its way to one client. */
class Transfer {
  /** What is still owed of a `Content-Length`. */
  #owed: number | undefined;
  /** Whether what goes out is the text of events, so that we can add to it or end it between two. */
  readonly #isEvents: boolean;
  #tail = "\n\n";
  #wroteAt: number;
  #isBehind = false;

  constructor(
    readonly call: Call,
    readonly source: Source,
    headers: ReplyHeaders,
    private readonly sink: Sink,
    private readonly now: () => number,
  ) {
    const length = headers["content-length"];
    this.#owed = length === undefined ? undefined : Number(length);
    this.#isEvents = source.kind === "events" && length === undefined && !headers["content-encoding"];
    this.#wroteAt = now();
  }

  async run(): Promise<Ending> {
    const { source, sink, call } = this;
    try {
      for (let chunk = await source.read(); chunk !== undefined; chunk = await source.read()) {
        const behind = this.#write(chunk);
        this.#isBehind = behind !== undefined;
        if (behind) await source.wait(behind);
        this.#isBehind = false;
      }
      if (this.#owed) throw new Error(`The stream ended ${this.#owed} bytes short of its Content-Length.`);
      sink.end();
      return {};
    } catch (thrown) {
      const cut = call.scope.cutBy ?? "failure";
      // A client that has all that it was promised may hang up before the source says that there is no more.
      const isComplete = cut === "hang-up" && this.#owed === 0;
      const endsCleanly = cut !== "failure" && isSubscription(this) && this.#isBetweenEvents;
      // `EventSource` reconnects after any end. The SDK does so only if it is told that more was to come.
      if (endsCleanly && cut !== "hang-up") void sink.write(": reconnect\n\n");
      if (isComplete || endsCleanly) sink.end();
      else sink.abort();
      return isComplete ? {} : { cut, thrown };
    }
  }

  beat(time: number): void {
    if (time - this.#wroteAt >= HEARTBEAT_MS && this.#isBetweenEvents) this.#write(":\n\n");
  }

  get #isBetweenEvents(): boolean {
    return this.#isEvents && !this.#isBehind && /(\n\n|\r\r|\n\r\n)$/.test(this.#tail);
  }

  #write(chunk: Chunk): Promise<void> | undefined {
    if (this.#owed !== undefined) {
      this.#owed -= Buffer.byteLength(chunk);
      if (this.#owed < 0) throw new Error("The stream is longer than its Content-Length.");
    }
    if (this.#isEvents) {
      const end = typeof chunk === "string" ? chunk.slice(-3) : String.fromCharCode(...chunk.subarray(-3));
      this.#tail = (this.#tail + end).slice(-3);
      this.#wroteAt = this.now();
    }
    return this.sink.write(chunk);
  }
}
