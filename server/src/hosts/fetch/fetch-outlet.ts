import { contentLengthOf, isBodiless, type ReplyHeaders, type WholeReply } from "../../core/message.js";
import type { Outlet, Sink } from "../../core/responder.js";
import type { FetchRequest } from "./fetch-request.js";

const QUEUED_BYTES = 64 * 1024;
// Hono's Node server sends a stream that fails in its first milliseconds as if it had ended there.
const FAIL_AFTER_MS = 25;
const PLAIN_NAME = /^[a-z][a-z0-9-]*$/;
const PLAIN_VALUE = /^[!-~](?:[ -~]*[!-~])?$/;

function arePlain(headers: ReplyHeaders): headers is Record<string, string> {
  for (const name in headers) {
    const value = headers[name];
    if (typeof value !== "string" || !PLAIN_NAME.test(name) || !PLAIN_VALUE.test(value)) return false;
  }
  return true;
}

/** Throws for a header that cannot be sent. Hono's Node server writes a plain object as it is, which is much faster. */
function webHeaders(headers: ReplyHeaders): Headers | Record<string, string> {
  if (arePlain(headers)) return headers;
  const written = new Headers();
  for (const [name, value] of Object.entries(headers))
    for (const line of [value].flat()) written.append(name, line);
  return written;
}

/** Makes a web `Response`, and gives it to `answer`. */
export class FetchOutlet implements Outlet {
  constructor(
    private readonly request: FetchRequest,
    private readonly answer: (response: Response) => void,
  ) {}

  send(reply: WholeReply): void {
    const { method } = this.request;
    const { status, body } = reply;
    const headers = { ...reply.headers };
    // The type leaves out bytes in shared memory, which `Response` refuses as it does a bad header.
    const sent =
      method === "HEAD" || isBodiless(status) || !body ? null : (body as string | Uint8Array<ArrayBuffer>);
    // Hono's Node server adds a body's length itself, and up to 1.19.9 does so even beside ours, which clients refuse.
    const length = sent !== null && this.request.cameThroughNode ? undefined : contentLengthOf(reply, method);
    if (length !== undefined) headers["content-length"] = length;
    else if ("content-length" in headers) delete headers["content-length"];
    this.answer(new Response(sent, { status, headers: webHeaders(headers) }));
  }

  open(status: number, headers: ReplyHeaders): Sink {
    let queue: ReadableStreamDefaultController<Uint8Array> | undefined;
    let resume: (() => void) | undefined;
    const stream = new ReadableStream<Uint8Array>(
      {
        start: (controller) => {
          queue = controller;
        },
        pull: () => resume?.(),
        cancel: () => {
          queue = undefined;
          this.request.hangUp();
        },
      },
      new ByteLengthQueuingStrategy({ highWaterMark: QUEUED_BYTES }),
    );
    this.answer(new Response(stream, { status, headers: webHeaders(headers) }));
    // Next.js sends the headers with the first chunk, so a quiet stream starts with an empty one.
    const nudge = setImmediate(() => queue?.enqueue(new Uint8Array()));
    const { signal } = this.request.original;
    const take = (): typeof queue => {
      const last = queue;
      queue = undefined;
      if (!signal.aborted) return last;
      // As `fetch` does. A caller in this process would take an end for the whole answer.
      last?.error(signal.reason);
      return undefined;
    };
    return {
      write(chunk) {
        clearImmediate(nudge);
        // Not `Buffer.from`, whose small results share their memory with other requests' data.
        queue?.enqueue(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk);
        if ((queue?.desiredSize ?? 0) > 0) return undefined;
        return new Promise((resolve) => {
          resume = resolve;
        });
      },
      end: () => take()?.close(),
      abort() {
        const last = take();
        setTimeout(() => last?.error(new Error("The response was broken off.")), FAIL_AFTER_MS);
      },
    };
  }
}
