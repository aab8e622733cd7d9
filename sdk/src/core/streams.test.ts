import { expect, test } from "vitest";
import { connect } from "./call.js";
import { events, jsonLines } from "./items.js";
import { byMediaType, readBlob, readStream } from "./readers.js";
import { streamed } from "./streams.js";

const [EVENTS, LINES] = ["text/event-stream", "application/x-ndjson"];
const [BREAK, STAY] = [Symbol(), Symbol()];

/** Each answer is a media type and what follows it. Text arrives byte by byte. */
function streamOf(
  answers: [string, string, symbol?][],
  { method = "GET", parser = events("json"), other = {} } = {},
) {
  const seen = { requests: [] as Headers[], cancelled: 0 };
  const fetch = async ({ headers }: Request) => {
    const [type, text, end] = answers[Math.min(seen.requests.push(headers), answers.length) - 1];
    const bytes = [...Buffer.from(text)];
    const pull = (queue: ReadableStreamDefaultController) => {
      if (bytes.length > 0) return queue.enqueue(Uint8Array.of(bytes.shift()));
      if (end === BREAK) return queue.error(new Error("Reset"));
      return end === STAY ? new Promise<void>(() => {}) : queue.close();
    };
    const body = new ReadableStream({ pull, cancel: () => void seen.cancelled++ }, { highWaterMark: 0 });
    return new Response(body, { headers: { "content-type": type } });
  };
  const call = streamed(
    connect({ origin: "https://shop.test", basePath: "" }, { fetch }),
    {},
    { method, path: "/feed", read: byMediaType({ [EVENTS]: readStream, [LINES]: readBlob }) },
    { [EVENTS]: parser, [LINES]: jsonLines, ...other },
  );
  return { call, seen };
}

/** The items, and then the error's code or name. */
async function all(items: AsyncIterable<unknown>) {
  const found = [];
  try {
    for await (const item of items) found.push(item);
  } catch (error) {
    found.push(error.code ?? error.name);
  }
  return found;
}

test.each([
  [EVENTS, '\ufeff: hello\r\ndata:"é"\r\n\r\ndata: [1,\rdata: 2]\r\rdata:\n\ndata: 3\n', ["é", [1, 2]]],
  [EVENTS, "data: null\n\ndata: [DONE]\n\ndata: 1\n\n", [null]],
  [EVENTS, "data: 1\n\ndata: oops\n\n", [1, "INVALID_RESPONSE"]],
  [LINES, '"é"\r\n\n0\n{"n":1}', ["é", 0, { n: 1 }]],
  [LINES, "\u001e[\n1\n]\n\u001e2\n", [[1], 2]],
  [LINES, '1\n{"n":', [1, "INVALID_RESPONSE"]],
  ["application/json", "[1]", ["INVALID_RESPONSE"]],
])("%s %j gives %j", async (type, text, expected) => {
  expect(await all(streamOf([[type, text]]).call())).toEqual(expected);
});

test("an event has its name and the last id, and text stays text", async () => {
  const text = "event: log\nid: a\ndata:  1\ndata\n\ndata: 1\n\n";
  const { call } = streamOf([[EVENTS, text]], { parser: events("json", ["log"]) });
  expect(await all(call().withEvents())).toEqual([
    { event: "log", id: "a", data: " 1\n" },
    { event: "message", id: "a", data: 1 },
  ]);
});

test("iterating asks for a stream, and awaiting asks for and gives what it always did", async () => {
  const { call, seen } = streamOf([[LINES, "1\n2\n"]]);
  await all(call());
  expect(await (await call()).text()).toBe("1\n2\n");
  expect(seen.requests.map((each) => each.get("accept"))).toEqual([
    `${EVENTS}, ${LINES}`,
    "application/json",
  ]);
});

test.each([EVENTS, LINES])(
  "a late loop gets the items of endless %s, and leaving it hangs up",
  async (type) => {
    const { call, seen } = streamOf([[type, type === EVENTS ? "data: 1\n\n" : "1\n", STAY]]);
    const items = call();
    await expect.poll(() => seen.requests.length).toBe(1);
    const iterator = items[Symbol.asyncIterator]();
    expect(await iterator.next()).toEqual({ done: false, value: 1 });
    await iterator.return();
    await expect.poll(() => seen.cancelled).toBe(1);
  },
);

test.each([
  ["before its first item is asked for", "", STAY, 0, 1],
  ["while it waits for an item", ": quiet\n\n", STAY, 1, 1],
  ["while it waits to reconnect", "retry: 600000\n\n", BREAK, 1, 0],
])("a loop that is left %s ends and hangs up", async (_, text, end, asked, cancelled) => {
  const { call, seen } = streamOf([[EVENTS, text, end]]);
  const iterator = call()[Symbol.asyncIterator]();
  const waiting = Array.from({ length: asked }, () => iterator.next());
  await expect.poll(() => seen.requests.length).toBe(1);
  await new Promise(setImmediate);
  for (const { done } of await Promise.all([...waiting, iterator.return()])) expect(done).toBe(true);
  await expect.poll(() => seen).toMatchObject({ requests: { length: 1 }, cancelled });
});

test("the signal hangs up an awaited stream that nobody is reading", async () => {
  const { call, seen } = streamOf([[EVENTS, "data: 1\n\n", STAY]]);
  const controller = new AbortController();
  const stream = await call({}, { signal: controller.signal });
  await new Promise(setImmediate);
  controller.abort("Enough");
  await expect.poll(() => seen.cancelled).toBe(1);
  await expect(stream.getReader().read()).rejects.toBe("Enough");
});

test("a second loop over one call says what to do", async () => {
  const items = streamOf([[EVENTS, "data: 1\n\n"]]).call();
  await all(items);
  await expect(items[Symbol.asyncIterator]().next()).rejects.toThrow("Call the method again");
});

test.each([
  ['data: {"n":1}\n\ndata: [DONE]\n\n', [{ n: 1 }]],
  ["data: a\n\ndata: [DONE]\n\n", ["a", "[DONE]"]],
])("where events may be JSON or text, [DONE] ends only those of JSON: %j", async (text, expected) => {
  expect(await all(streamOf([[EVENTS, text]], { parser: events("either") }).call())).toEqual(expected);
});

test("the signal ends a loop that waits, with its reason", async () => {
  const { call, seen } = streamOf([[EVENTS, "id: 1\ndata: 1\n\n", STAY]]);
  const controller = new AbortController();
  const iterator = call({}, { signal: controller.signal })[Symbol.asyncIterator]();
  await iterator.next();
  const next = iterator.next();
  controller.abort("Enough");
  await expect(next).rejects.toBe("Enough");
  expect(seen).toMatchObject({ requests: { length: 1 }, cancelled: 1 });
});

test("a broken event stream goes on after its last whole event, as often as it makes progress", async () => {
  const { call, seen } = streamOf([
    [EVENTS, "retry: 1\nid: é\ndata: 1\n\nid: lost\ndata: 2", BREAK],
    [EVENTS, "id: b\ndata: 2\n\n: reconnect\n\n"],
    [EVENTS, "id: c\ndata: 3\n\n", BREAK],
    [EVENTS, "id: d\ndata: 4\n\n"],
  ]);
  expect(await all(call({}, { headers: { "Last-Event-ID": "start" } }))).toEqual([1, 2, 3, 4]);
  expect(seen.requests.map((each) => each.get("last-event-id"))).toEqual(["start", "Ã©", "b", "c"]);
});

test.each([
  ["a POST", "POST", EVENTS, "id: a\ndata: 1\n\n", [1], 1],
  ["events without an id", "GET", EVENTS, "data: 1\n\n", [1], 1],
  ["JSON lines", "GET", LINES, "1\n", [1], 1],
  ["maxRetries tries without progress", "GET", EVENTS, "retry: 1\n\n", [], 3],
])("a break is an error for %s", async (_, method, type, text, items, requests) => {
  const { call, seen } = streamOf([[type, text, BREAK]], { method });
  expect(await all(call())).toEqual([...items, "ConnectionError"]);
  expect(seen.requests).toHaveLength(requests);
});

test.each(["application/json", "text/html"])(
  "stalled %s in place of events times out and hangs up",
  async (type) => {
    const { call, seen } = streamOf([[type, '{"a":', STAY]], { other: { other: events("json") } });
    expect(await all(call({}, { timeout: 20, maxRetries: 0 }))).toEqual(["TimeoutError"]);
    await expect.poll(() => seen.cancelled).toBe(1);
  },
);
