import { once } from "node:events";
import { Agent, request } from "node:http";
import { onTestFinished } from "vitest";
import { serve, specOf } from "../../testing/test-api.js";

export const text = { type: "string" };
export const integer = { type: "integer" };
export const file = { type: "string", format: "binary" };
export const list = (items: object) => ({ type: "array", items });
export const object = (properties: object, more: object = {}) => ({ type: "object", properties, ...more });
export const takes = (mediaType: string, schema?: object, more: object = {}) => ({
  requestBody: { required: true, content: { [mediaType]: { schema, ...more } } },
});

/**
 * Serves one POST operation until the test ends, and gives a function that sends it a request as written.
 * The answer holds the handler's `input` if the request got that far, and the `issues` of a 422 as text.
 */
export async function serveOperation(
  operation: object,
  {
    path = "/",
    document = {},
    handler = () => ({ status: 204 }),
    app = (listener) => listener,
    ...options
  } = {},
) {
  let input: unknown;
  const post = { operationId: "run", responses: { 204: { description: "" } }, ...operation };
  const run = (given) => {
    input = given;
    return handler(given);
  };
  const spec = specOf({ [path]: { post } }, document);
  const { url: origin, logs } = await serve({
    spec,
    handlers: { run },
    mount: (api) => app(api.handler),
    ...options,
  });
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());

  return async (url = "/", headers: object = {}, body?: string | Uint8Array) => {
    input = undefined;
    logs.length = 0;
    const sent = request(origin, { method: "POST", path: url, headers, agent });
    const [response] = await once(sent.end(body), "response");
    const bytes = Buffer.concat(await response.toArray());
    const error = response.statusCode >= 400 && bytes[0] === 0x7b ? JSON.parse(String(bytes)) : undefined;
    const issues = error?.data?.issues?.map((each) => `${each.in} ${each.path}: ${each.message}`);
    return {
      status: response.statusCode,
      headers: response.headers,
      bytes,
      error,
      issues,
      input,
      log: JSON.stringify(logs),
    };
  };
}

/** A multipart body of `[disposition parameters, content, content type]`, with its header. */
export function multipart(...parts: [string, string | Buffer, string?][]) {
  const chunks = parts.flatMap(([disposition, content, type]) => [
    `--edge\r\nContent-Disposition: form-data; ${disposition}\r\n${type ? `Content-Type: ${type}\r\n` : ""}\r\n`,
    content,
    "\r\n",
  ]);
  const body = Buffer.concat([...chunks, "--edge--\r\n"].map((each) => Buffer.from(each)));
  return [{ "content-type": "multipart/form-data; boundary=edge" }, body] as const;
}
