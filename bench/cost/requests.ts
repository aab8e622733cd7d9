import { gzipSync } from "node:zlib";

/** A kind of request that is costly for its size. */
export interface CostlyRequest {
  /** The body's schema, which `SELF` refers to. */
  readonly schema: object;
  readonly schemas?: Readonly<Record<string, object>>;
  /** A body of at most this many bytes, and nearly as many. */
  body(bytes: number): string | Buffer;
  /** 204, unless it is refused or echoed. */
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly encoding?: object;
  /** The schema is the response's: the body comes in unchecked, and goes back through the filter. */
  readonly echoed?: boolean;
}

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const SELF = ref("Body");
const times = <T>(length: number, each: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => each(index));
const listOf = (items: object, more: object = {}): object => ({ type: "array", items, ...more });

/** As many pieces as fit, with some room left for what goes around them. */
function fill(bytes: number, piece: (index: number) => string, separator = ","): string {
  const pieces: string[] = [];
  for (let left = bytes - 2000; left > 0; left -= (pieces.at(-1)?.length ?? 0) + separator.length)
    pieces.push(piece(pieces.length));
  return pieces.join(separator);
}

const list = (piece: (index: number) => string) => (bytes: number) => `[${fill(bytes, piece)}]`;
const nest = (depth: number, before: string, inner: string, after: string): string =>
  before.repeat(depth) + inner + after.repeat(depth);

const OPERATORS = ["and", "or", "not", "xor", "min", "max", "sum", "avg"];
const operator = (op: string): object => ({
  type: "object",
  required: ["op", "args"],
  properties: { op: { const: op }, args: listOf(SELF), note: { default: "" } },
});
const EXPRESSION = { oneOf: [{ type: "number" }, ...OPERATORS.map(operator)] };
const tagLast = (depth: number, inner: string): string => nest(depth, '{"args":[', inner, '],"op":"avg"}');
const ANY_JSON = {
  anyOf: [{ type: ["number", "boolean"] }, listOf(SELF), { type: "object", additionalProperties: SELF }],
};
const closed = (name: string, properties: object): object => ({
  type: "object",
  required: [name],
  properties,
  additionalProperties: false,
});
const TAGGED = {
  oneOf: [
    { type: "number" },
    ...OPERATORS.map((op) => closed("op", { op: { const: op }, args: listOf(SELF) })),
  ],
};
const UNTAGGED = {
  anyOf: [{ type: "number" }, ...OPERATORS.map((op) => closed(op, { [op]: listOf(SELF) }))],
};
const CONDITIONS = times(30, (n) => ({
  if: { properties: { country: { const: n } } },
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  then: { properties: { code: { maxLength: n } } },
}));
const NOISE = (bytes: number): string => `"${fill(bytes, (index) => (index * 7919).toString(2), "")}"`;
const ECHOED = { echoed: true, status: 200 };
const FORM = { "content-type": "application/x-www-form-urlencoded" };
const MULTIPART = { "content-type": "multipart/form-data; boundary=b" };
const part = (headers: string, content: string): string =>
  `--b\r\nContent-Disposition: form-data; ${headers}\r\n\r\n${content}\r\n`;

export const COSTLY_REQUESTS: Readonly<Record<string, CostlyRequest>> = {
  "a flat list of numbers": { schema: listOf({ type: "integer" }), body: list(() => "1") },
  "recursive union, tag last": {
    schema: EXPRESSION,
    body: (bytes) =>
      tagLast(
        30,
        fill(bytes, () => "1"),
      ),
  },
  "the same, its last item wrong": {
    schema: EXPRESSION,
    body: (bytes) => tagLast(30, `${fill(bytes, () => "1")},null`),
    status: 422,
  },
  "the same, many deep nodes with defaults": {
    schema: EXPRESSION,
    body: (bytes) =>
      tagLast(
        1,
        fill(bytes, () => tagLast(20, "1")),
      ),
  },
  "recursive union, no tag": {
    schema: {
      anyOf: [{ type: "number" }, ...times(8, (n) => listOf(SELF, { contains: { const: 8 - n } }))],
    },
    body: (bytes) =>
      nest(
        30,
        "[",
        fill(bytes, () => "1"),
        ",1]",
      ),
  },
  "any JSON, lists in lists": { schema: ANY_JSON, body: list(() => nest(60, "[", "", "]")) },
  "recursive if, not and unevaluatedProperties": {
    schema: {
      allOf: OPERATORS.map((op) => ({
        if: { properties: { args: listOf(SELF), op: { const: op } } },
        // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
        then: { not: { required: ["id"] } },
      })),
      unevaluatedProperties: false,
    },
    body: (bytes) =>
      tagLast(
        1,
        fill(bytes, () => tagLast(20, "")),
      ),
  },
  "oneOf of 500 constants": {
    schema: listOf({ oneOf: times(500, (n) => ({ const: n, title: `Code ${n}` })) }),
    body: list((index) => String(index % 10)),
  },
  "oneOf of 500 constant objects": {
    schema: listOf({ oneOf: times(500, (n) => ({ const: { n } })) }),
    body: list(() => '{"n":9}'),
  },
  "oneOf of 200 objects, each with its own key": {
    schema: listOf({ oneOf: times(200, (n) => ({ type: "object", required: [`k${n}`] })) }),
    body: list(() => '{"k9":1}'),
  },
  "unions of unions, 2^20 ways to one schema": {
    schema: listOf(ref("Level0")),
    schemas: Object.fromEntries(
      times(21, (n) => [
        `Level${n}`,
        n === 20
          ? { minimum: 0 }
          : { anyOf: [ref(`Level${n + 1}`), { ...ref(`Level${n + 1}`), maximum: 9 }] },
      ]),
    ),
    body: (bytes) => `[${fill(bytes, (index) => String(index))},-1]`,
    status: 422,
  },
  "oneOf of 50 ranges": {
    schema: listOf({ oneOf: times(50, (n) => ({ minimum: n, maximum: n })) }),
    body: list((index) => String(index % 10)),
  },
  "every item wrong": { schema: listOf(closed("a", { a: {} })), body: list(() => "{}"), status: 422 },
  "unknown keys, each near one of 200": {
    schema: closed("p0", Object.fromEntries(times(200, (n) => [`p${n}`, {}]))),
    body: (bytes) => `{${fill(bytes, (index) => `"q${index}":1`)}}`,
    status: 422,
  },
  "uniqueItems at 60 levels": {
    schema: { items: SELF, uniqueItems: true },
    body: (bytes) =>
      nest(
        60,
        "[",
        fill(bytes, (index) => String(index + 1)),
        ",0]",
      ),
  },
  "uniqueItems in many deep lists": {
    schema: { items: SELF, uniqueItems: true },
    body: list((index) => nest(30, "[", String(index + 1), ",0]")),
  },
  "many keys, patterns and unevaluatedProperties": {
    schema: {
      anyOf: times(8, (n) => ({ properties: { [`p${n}`]: {} } })),
      patternProperties: { "^k": { type: "integer" } },
      unevaluatedProperties: false,
    },
    body: (bytes) => `{${fill(bytes, (index) => `"k${index}":1`)}}`,
  },
  "five defaults for each empty object": {
    schema: listOf({ properties: Object.fromEntries(times(5, (n) => [`p${n}`, { default: n || [] }])) }),
    body: list(() => "{}"),
  },
  "multipleOf on huge numbers": { schema: listOf({ multipleOf: 0.01 }), body: list(() => "1e308") },
  "a pattern that backtracks exponentially": {
    schema: { pattern: "^(\\w+\\s?)*$" },
    body: (bytes) => `"${"a".repeat(bytes - 3)}!"`,
    status: 422,
  },
  "a pattern with lookaheads, on many strings": {
    schema: listOf({ pattern: "^(?=.*[a-z])(?=.*\\d)(?!.*\\s+$).{2,200}$" }),
    body: list((index) => `"a${index}"`),
  },
  "a pattern with 2^20 states": {
    schema: { pattern: "1[01]{20}(x|y)" },
    body: NOISE,
    status: 422,
  },
  "a pattern with a long repeat": {
    schema: { pattern: "[a-z]{500}(x|y)" },
    body: (bytes) => `"${fill(bytes, () => "a".repeat(499), "-")}"`,
    status: 422,
  },
  "a pattern with a long repeat, on noise": {
    schema: { pattern: "1[01]{500}(x|y)" },
    body: NOISE,
    status: 422,
  },
  "a pattern with a long repeat of a group": {
    schema: { pattern: "1(00|01|10|11){100}x" },
    body: NOISE,
    status: 422,
  },
  "a pattern with a backreference": {
    schema: { pattern: "^(\\d+)+\\1x" },
    body: NOISE,
    status: 422,
  },
  "anyOf of 50 patterns, on one long text": {
    schema: { anyOf: times(50, (n) => ({ pattern: `^c${n}(_[a-z]+)+$` })) },
    body: NOISE,
    status: 422,
  },
  "30 conditions that all hold": {
    schema: listOf({ allOf: CONDITIONS }),
    body: list(() => '{"a":1}'),
  },
  "anyOf of 20 objects that all fit, a default": {
    schema: listOf({ anyOf: times(20, (n) => ({ properties: { [`k${n}`]: n ? {} : { default: 1 } } })) }),
    body: list(() => "{}"),
  },
  "a long URI with a wrong end": {
    schema: { format: "uri" },
    body: (bytes) => `"a://${fill(bytes, () => "a:", "")} "`,
    status: 422,
  },
  "gzip of empty objects": {
    schema: listOf({ type: "object" }),
    body: (bytes) => gzipSync(list(() => "{}")(bytes)),
    headers: { "content-encoding": "gzip" },
  },
  "form, brackets into a recursive union": {
    schema: { type: "object", properties: { a: ref("Any") } },
    schemas: { Any: { anyOf: [{ type: "number" }, listOf(ref("Any"))] } },
    body: (bytes) => `a${"[]".repeat(30)}=[${fill(bytes, () => "1")},null]`,
    headers: FORM,
    status: 422,
  },
  "form, one long list": {
    schema: { type: "object", properties: { a: listOf({ type: ["integer", "string"] }) } },
    encoding: { a: { explode: false } },
    body: (bytes) => `a=${fill(bytes, () => "1")}`,
    headers: FORM,
  },
  "form, one object of many names": {
    schema: { type: "object", properties: { a: { additionalProperties: { type: "integer" } } } },
    encoding: { a: { explode: false } },
    body: (bytes) => `a=${fill(bytes, (index) => `${index.toString(36)},1`)}`,
    headers: FORM,
  },
  "form, escapes in Latin-1": {
    schema: { type: "object" },
    body: (bytes) => `a=${fill(bytes, () => "%e9", "a")}`,
    headers: { "content-type": `${FORM["content-type"]}; charset=iso-8859-1` },
  },
  "multipart, 900 files with many headers": {
    schema: { type: "object" },
    body: (bytes) =>
      `${part(`name="a"; filename="a"${"\r\na:b".repeat((bytes / 900 - 70) / 5)}`, "x").repeat(900)}--b--`,
    headers: MULTIPART,
  },
  "multipart, a file of near boundaries": {
    schema: { type: "object" },
    body: (bytes) =>
      `${part(
        'name="a"; filename="a"',
        fill(bytes, () => "\r\n--", ""),
      )}--b--`,
    headers: MULTIPART,
  },
  "response, recursive union, tag last": {
    schema: TAGGED,
    body: (bytes) =>
      tagLast(
        1,
        fill(bytes, () => tagLast(20, "1")),
      ),
    ...ECHOED,
  },
  "response, recursive union, no tag, extras": {
    schema: UNTAGGED,
    body: (bytes) => `{"avg":[${fill(bytes, () => nest(20, '{"avg":[', "1", '],"x":1}'))}]}`,
    ...ECHOED,
  },
  "response, objects that fit no branch": {
    schema: UNTAGGED,
    body: (bytes) => `{"avg":[${fill(bytes, () => "{}")}]}`,
    ...ECHOED,
  },
  "the same, with a property each": {
    schema: UNTAGGED,
    body: (bytes) => `{"avg":[${fill(bytes, () => '{"a":1}')}]}`,
    ...ECHOED,
  },
  "response, 50 objects that all fit": {
    schema: listOf({ oneOf: times(50, (n) => ({ properties: { [`k${n}`]: { writeOnly: n === 0 } } })) }),
    body: list(() => '{"a":1}'),
    ...ECHOED,
  },
  "response, oneOf of 200 objects": {
    schema: listOf({ oneOf: times(200, (n) => closed(`k${n}`, { [`k${n}`]: {} })) }),
    body: list(() => '{"k9":1}'),
    ...ECHOED,
  },
};
