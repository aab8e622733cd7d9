import type { IncomingHttpHeaders } from "node:http";
import { asObject } from "@specbound/contract";
import { bodyBrokeOff, bodyTooLarge, bodyWasRead } from "../../core/api-error.js";
import { ByteCollector } from "../../core/byte-collector.js";
import { clientAddress, hostNameOf, requestedHost, type Trust } from "../../core/client-address.js";
import { type RawBody, type RawRequest, splitTarget } from "../../core/message.js";
import { letTimersRun } from "../../core/source.js";
import { beforeNext } from "./next-query.js";

export interface Connection {
  /** The other end, or `""` if the platform does not say. */
  readonly peer: string;
  /** What was signed, where it is known. A `Request` has its URL rewritten, as `'` to `%27`, and `mount` cuts it. */
  readonly sentTarget: string | undefined;
  /** Node's server, if it came through one. */
  readonly server: { readonly listening?: unknown };
  /** Node's request, likewise. */
  readonly incoming: {
    readonly readableFlowing?: unknown;
    readonly readableDidRead?: unknown;
    readonly readableAborted?: unknown;
    readonly headers?: unknown;
  };
}

const DROPPED_BYTES = 16 * 1024 * 1024;
const SMALLEST_READ = 1024;
const SMALL_BODY = 16 * 1024;

/**
 * A body that is left half read blocks the next request on its connection. Cancelling drops the connection, and a
 * client that is still sending would miss the answer, so that is only for one that goes on and on.
 */
async function dropRest(body: ReadableStream<Uint8Array>): Promise<void> {
  let dropped = 0;
  let reads = 0;
  for await (const chunk of body) {
    dropped += Math.max(chunk.length, SMALLEST_READ);
    if (dropped > DROPPED_BYTES) return;
    await letTimersRun(++reads);
  }
}

/** A web `Request`. */
export class FetchRequest implements RawRequest {
  readonly method: string;
  readonly url: string;
  readonly path: string;
  readonly query: string;
  readonly likelyUrls?: readonly string[];
  readonly headers: IncomingHttpHeaders;
  readonly address: string;
  #controller: AbortController | undefined;
  #hasEnded = false;
  #body: Promise<RawBody> | undefined;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  readonly #connection: Connection;
  readonly #trust: Trust | undefined;

  constructor(
    readonly original: Request,
    connection: Connection,
    trust: Trust | undefined,
  ) {
    const [, host, target = ""] = /^[^/]*\/\/([^/?#]*)([^#]*)/.exec(original.url) ?? [];
    const { peer, sentTarget } = connection;
    this.#connection = connection;
    this.#trust = trust;
    this.method = original.method.toUpperCase();
    this.url = sentTarget ?? target;
    ({ path: this.path, query: this.query } = splitTarget(target));
    if (this.query && "nextUrl" in original)
      ({ query: this.query, likelyUrls: this.likelyUrls } = beforeNext(this.path, this.query));
    this.headers = { host };
    for (const [name, value] of original.headers) this.headers[name] = value;
    if ("nextUrl" in original) {
      // Next.js writes the query anew, with a list's commas escaped.
      this.query = this.query.replaceAll("%2C", ",");
      // It also drops a response's Content-Encoding, and compresses by itself.
      delete this.headers["accept-encoding"];
    }
    this.address = clientAddress(peer, this.headers, trust);
  }

  get authority(): string {
    return requestedHost(this.#connection.peer, this.headers, this.#trust);
  }

  get host(): string {
    return hostNameOf(this.authority);
  }

  get serverIsStopping(): boolean {
    return this.#connection.server.listening === false;
  }

  get cameThroughNode(): boolean {
    return this.#connection.incoming.headers !== undefined;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      const { signal } = this.original;
      if (signal.aborted) this.hangUp();
      else signal.addEventListener("abort", () => this.hangUp(), { once: true });
    }
    return this.#controller.signal;
  }

  hangUp(): void {
    // Some platforms abort every request once it has been answered.
    if (this.#hasEnded) return;
    this.#controller ??= new AbortController();
    this.#controller.abort(new DOMException("The client hung up.", "AbortError"));
  }

  readBody(limit: number): Promise<RawBody> {
    this.#body ??= this.#read(limit);
    return this.#body;
  }

  release(): void {
    this.#hasEnded = true;
    if (!this.#reader) return;
    this.#reader.releaseLock();
    this.#reader = undefined;
    if (this.original.body && !this.signal.aborted) dropRest(this.original.body).catch(() => {});
  }

  /** Node's parser holds such a body to its length, so it needs no web stream, which costs more than all the policies. */
  #isSmallAndUnread(declared: string | undefined): boolean {
    const { readableFlowing, readableDidRead, headers } = this.#connection.incoming;
    const isUnread = readableFlowing === null && !readableDidRead;
    return isUnread && Number(declared) <= SMALL_BODY && asObject(headers)["content-length"] === declared;
  }

  async #read(limit: number): Promise<RawBody> {
    const declared = this.headers["content-length"];
    const bytes = new ByteCollector(limit);
    if (declared === "0") return bytes.take();
    if (Number(declared) > limit) throw bodyTooLarge(limit);
    if (this.original.bodyUsed) throw bodyWasRead();
    if (this.#isSmallAndUnread(declared)) {
      const whole = await this.original.arrayBuffer().catch(() => Promise.reject(bodyBrokeOff()));
      if (whole.byteLength > limit) throw bodyTooLarge(limit);
      return this.#ifWhole(Buffer.from(whole), declared);
    }
    const { body } = this.original;
    if (body?.locked) throw bodyWasRead();
    const reader = body?.getReader();
    this.#reader = reader;
    if (reader) this.signal.addEventListener("abort", () => reader.releaseLock(), { once: true });
    for (let reads = 1; reader; reads++) {
      const { value } = await reader.read().catch(() => Promise.reject(bodyBrokeOff()));
      if (value === undefined) break;
      if (!bytes.add(value)) throw bodyTooLarge(limit);
      await letTimersRun(reads);
    }
    this.#reader = undefined;
    return this.#ifWhole(bytes.take(), declared);
  }

  #ifWhole(whole: Buffer, declared: string | undefined): Buffer {
    // Version 1 of Hono's Node server ends a body without an error if its caller has left before it is read.
    if (this.#connection.incoming.readableAborted === true && whole.length !== Number(declared))
      throw bodyBrokeOff();
    // An adapter that wraps a Node request gives an empty stream for one that was read before.
    if (whole.length === 0 && Number(declared) > 0) throw bodyWasRead();
    return whole;
  }
}
