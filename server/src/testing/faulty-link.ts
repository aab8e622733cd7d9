import { once } from "node:events";
import { connect, createServer } from "node:net";

/**
 * A TCP proxy in front of the server at `url`. `set("down")` cuts and refuses connections, `set("hanging")` lets
 * them open but delivers nothing, and `set("up")` heals it; what hung stays dead, as after a failover.
 */
export async function faultyLink(url: string, defaultPort: number) {
  const target = new URL(url);
  const sockets = new Set();
  let state = "up";
  let sent = "";
  const track = (socket) => {
    sockets.add(socket);
    return socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  };
  const server = createServer({ noDelay: true }, (client) => {
    track(client);
    if (state === "down") client.destroy();
    if (state !== "up") return;
    const upstream = track(
      connect({ port: Number(target.port || defaultPort), host: target.hostname, noDelay: true }),
    );
    client.on("data", (chunk) => {
      sent += chunk.toString("latin1");
    });
    client.on("close", () => upstream.destroy()).pipe(upstream);
    upstream.on("close", () => client.destroy()).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const set = (next: "up" | "down" | "hanging") => {
    state = next;
    for (const socket of next === "up" ? [] : sockets) {
      if (next === "down") socket.destroy();
      else socket.unpipe().resume();
    }
  };
  return {
    url: Object.assign(new URL(url), { host: `127.0.0.1:${server.address().port}` }).href,
    set,
    /** All that clients have sent. */
    sent: () => sent,
    close() {
      set("down");
      server.close();
    },
  };
}
