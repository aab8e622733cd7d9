import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** Stands between a test's API and a shared server, so that the test can have an outage of its own. */
export async function relayTo(serverUrl, defaultPort) {
  const url = new URL(serverUrl);
  const target = { host: url.hostname, port: Number(url.port || defaultPort) };
  const sockets = new Set();
  let state = "up";
  let sent = "";
  const server = createServer((client) => {
    if (state === "down") return client.destroy();
    const upstream = connect(target);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.on("data", (chunk) => state === "up" && to.write(chunk));
      from.on("error", () => {}).on("close", () => to.destroy());
    }
    client.on("data", (chunk) => {
      sent += chunk;
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const become = (next) => {
    state = next;
    if (next !== "hanging") for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    become("down");
    server.close();
  });
  url.host = `127.0.0.1:${server.address().port}`;
  return { url: url.href, become, sent: () => sent };
}
