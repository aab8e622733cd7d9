import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

export interface Recorded {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** A server on loopback that keeps every request. By default it answers `{}`. */
export async function recordingServer(
  answer = (response: ServerResponse, _request: Recorded, _count: number): unknown => response.end("{}"),
) {
  const requests: Recorded[] = [];
  const server = createServer(async (request, response) => {
    const { method = "", url = "", headers } = request;
    const recorded = { method, url, headers, body: Buffer.concat(await request.toArray()) };
    answer(response, recorded, requests.push(recorded));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
