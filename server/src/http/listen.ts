import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import { Server as NetServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@specbound/contract";

export interface ListenOptions {
  /** 0 picks a free one. Default: 3000. */
  readonly port?: number | string;
  /** Default: every interface. */
  readonly host?: string;
  /** What answers requests, such as an Express app that the API is mounted in. Default: `api.handler`. */
  readonly app?: RequestListener;
  /** The signals that shut the server down and end the process. Default: SIGINT and SIGTERM. */
  readonly signals?: readonly NodeJS.Signals[];
}

export interface Listening {
  /** Such as `http://localhost:3000`, without the base path. */
  readonly url: string;
  readonly server: Server;
  /** Stops accepting connections, answers every request that was accepted, then closes the API. */
  close(): Promise<void>;
}

// A client may be about to reuse an idle connection. Hanging up at once would lose that request.
const IDLE_GRACE_MS = 500;
const DRAIN_LIMIT_MS = 35_000;

/** Serves an API over HTTP, and shuts it down gracefully. */
export async function listen(
  api: { readonly handler: RequestListener; close(): Promise<void> },
  { port = 3000, host, app = api.handler, signals = ["SIGINT", "SIGTERM"] }: ListenOptions = {},
): Promise<Listening> {
  let closing: Promise<void> | undefined;
  const server = createServer((request, response: ServerResponse) => {
    if (closing) response.setHeader("connection", "close");
    app(request, response);
  });
  try {
    if (!/^\d{1,5}$/.test(String(port))) throw new Error("that is no port number");
    await once(server.listen(Number(port), host), "listening");
  } catch (error) {
    await api.close();
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(
      `Cannot listen on port ${port}: ${/EADDRINUSE/.test(reason) ? "it is in use" : reason}.`,
    );
  }

  async function drain(): Promise<void> {
    let drained = false;
    // The HTTP server's own `close` would also drop the idle connections, without grace.
    const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve)).then(() => {
      drained = true;
    });
    for (let waited = 0; !drained; waited += IDLE_GRACE_MS) {
      await Promise.race([closed, sleep(IDLE_GRACE_MS, undefined, { ref: false })]);
      if (waited < DRAIN_LIMIT_MS) server.closeIdleConnections();
      else server.closeAllConnections();
    }
    server.close();
    await api.close();
    for (const signal of signals) process.off(signal, exit);
  }
  const close = (): Promise<void> => {
    closing ??= drain();
    return closing;
  };
  // The listener stays while draining, because npm passes on a Ctrl-C that the terminal has already delivered.
  const exit = (): void => void close().then(() => process.exit());
  for (const signal of signals) process.on(signal, exit);

  const address = server.address();
  const name =
    !host || host === "0.0.0.0" || host === "::" ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return { url: `http://${name}:${typeof address === "object" ? address?.port : port}`, server, close };
}
