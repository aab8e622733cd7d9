import { expect, test } from "vitest";
import { generatedSdk, specWith } from "../testing/generated.js";

const text = { type: "string" };
const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });
const tagged = (...tags) => ({ oneOf: tags.map((tag) => object({ type: { const: tag } })) });
const whole = (name) =>
  object({ event: { const: name }, data: { ...text, contentSchema: { type: "integer" } } });
const [delta, ping] = [{ type: "delta" }, { type: "ping" }];
const busy = { type: "error", error: { message: "Busy" } };
const line = { at: "noon", message: "Disk full" };

/** The item's schema, the events by name, and what the loop gives. */
const CASES = [
  [tagged("delta", "stop"), { ping, delta, error: busy, stop: {} }, [delta, { thrown: "Busy", body: busy }]],
  [tagged("ping", "error"), { ping, error: busy }, [ping, busy]],
  [object({ at: text, message: text }), { error: line, "keep-alive": "ok", heartbeat: line }, [line, line]],
  [object({ at: text }), { error: "Gone" }, [{ thrown: "Gone", body: "Gone" }]],
  [object({ at: text }, []), { ping: {}, heartbeat: line }, [line]],
  [{ oneOf: [whole("error"), whole("count")] }, { ping: 0, count: 1, error: 2 }, [1, 2]],
  [{}, { ping, error: busy }, [ping, busy]],
];

test("keep-alives are skipped and an error event is thrown, unless the spec describes them", async () => {
  const paths = CASES.map(([itemSchema], index) => {
    const responses = { 200: { description: "", content: { "text/event-stream": { itemSchema } } } };
    return [`/${index}`, { get: { operationId: `get${index}`, responses } }];
  });
  const { createClient } = await generatedSdk(specWith(Object.fromEntries(paths)));
  for (const [index, [, events, expected]] of CASES.entries()) {
    const body = Object.entries(events)
      .map(
        ([name, data]) =>
          `event: ${name}\ndata: ${typeof data === "string" ? data : JSON.stringify(data)}\n\n`,
      )
      .join("");
    const fetch = async () => new Response(body, { headers: { "content-type": "text/event-stream" } });
    const found = [];
    try {
      for await (const item of createClient({ baseUrl: "http://localhost", fetch })[`get${index}`]())
        found.push(item);
    } catch (error) {
      found.push({ thrown: error.message, body: error.body });
    }
    expect(found, `case ${index}`).toEqual(expected);
  }
});
