import { ignoreFailure } from "./call.js";

/**
 * The stream, which fails with the signal's reason and hangs up when that aborts. `pipeThrough` would first wait for
 * someone to read what it holds.
 */
export function until<Chunk>(stream: ReadableStream<Chunk>, signal: AbortSignal): ReadableStream<Chunk> {
  const reader = stream.getReader();
  return new ReadableStream<Chunk>(
    {
      start(queue) {
        const stop = (): void => {
          queue.error(signal.reason);
          ignoreFailure(reader.cancel(signal.reason));
        };
        if (signal.aborted) return stop();
        signal.addEventListener("abort", stop);
        ignoreFailure(reader.closed.finally(() => signal.removeEventListener("abort", stop)));
      },
      async pull(queue) {
        const next = await reader.read();
        if (next.done) queue.close();
        else queue.enqueue(next.value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
