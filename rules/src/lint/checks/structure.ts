import {
  asArray,
  asObject,
  didYouMean,
  formatPointer,
  isObject,
  type JsonObject,
  type Located,
} from "@specbound/contract";
import type { Kind } from "@specbound/contract/load";
import type { Fault, Subject } from "../subject.js";
import { checkFields, checkWord } from "./fields.js";

type Part = Located<JsonObject>;
type Table<T> = ReadonlyMap<unknown, T>;

const table = <T>(entries: Record<string, T>): Table<T> => new Map(Object.entries(entries));

const STYLES = table({
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  header: ["simple"],
  cookie: ["form"],
});

const SCHEME_FIELDS = table({
  apiKey: ["name", "in"],
  http: ["scheme"],
  oauth2: ["flows"],
  openIdConnect: ["openIdConnectUrl"],
  mutualTLS: [],
});

const FLOW_URLS = table({
  implicit: ["authorizationUrl"],
  password: ["tokenUrl"],
  clientCredentials: ["tokenUrl"],
  authorizationCode: ["authorizationUrl", "tokenUrl"],
  deviceAuthorization: ["deviceAuthorizationUrl", "tokenUrl"],
});

/** What OpenAPI asks of an object beyond the types of its fields. */
const DEMANDS: Partial<Record<Kind, (part: Part, subject: Subject) => Fault[]>> = {
  document: (part, { minor }) => [
    ...needs(
      part,
      minor === 0 || !(part.value.components ?? part.value.webhooks) ? ["info", "paths"] : ["info"],
    ),
    ...repeated(part, "tags", (tag) => `the tag "${asObject(tag).name}"`),
  ],
  info: (part) => needs(part, ["title", "version"]),
  license: (part) => [...needs(part, ["name"]), ...exclusive(part, "url", "identifier")],
  server: (part) => [...needs(part, ["url"]), ...checkVariables(part)],
  "server variable": (part) => [
    ...needs(part, ["default"]),
    ...(Array.isArray(part.value.enum) ? checkWord(part, "default", part.value.enum.map(String)) : []),
  ],
  tag: (part) => needs(part, ["name"]),
  "external docs": (part) => needs(part, ["url"]),
  components: ({ value, at }) =>
    ownKeys(value).flatMap((section) =>
      misnamed(
        { value: asObject(value[section]), at: [...at, section] },
        /^[\w.-]+$/,
        "a component's name. Use letters, digits, dots, dashes and underscores",
      ),
    ),
  paths: (part) => misnamed(part, /^\/[^?\s]*$/, "a path. A path starts with / and has no spaces or query"),
  operation: (part, { minor }) => needs(part, minor === 0 ? ["responses"] : []),
  parameter: (part, { minor }) => [
    ...needs(part, ["name", "in"]),
    ...checkWord(part, "in", ["path", "query", "header", "cookie", ...(minor >= 2 ? ["querystring"] : [])]),
    ...checkSerialised(part, part.value.in, minor),
    ...(part.value.in === "path" && part.value.required !== true
      ? [
          {
            at: [...part.at, "required"],
            message: `the path parameter "${part.value.name}" needs required: true.`,
          },
        ]
      : []),
  ],
  header: (part, { minor }) => checkSerialised(part, "header", minor),
  "request body": (part) => [...needs(part, ["content"]), ...checkMediaTypes(part)],
  responses: (part) => [
    ...misnamed(part, /^([1-5](\d\d|XX)|default)$/, "a status. Write one such as 200, 4XX or default"),
    ...(ownKeys(part.value).length === 0
      ? [{ at: part.at, message: '"responses" needs at least one status.' }]
      : []),
  ],
  response: (part, { minor }) => [...needs(part, minor < 2 ? ["description"] : []), ...checkMediaTypes(part)],
  "media type": (part) => exclusive(part, "example", "examples"),
  encoding: (part) => checkWord(part, "style", STYLES.get("query") ?? []),
  example: (part) => exclusive(part, "value", "externalValue"),
  link: checkLink,
  "security scheme": (part, { minor }) => [
    ...needs(part, ["type", ...(SCHEME_FIELDS.get(part.value.type) ?? [])]),
    ...checkWord(part, "type", [
      "apiKey",
      "http",
      "oauth2",
      "openIdConnect",
      ...(minor > 0 ? ["mutualTLS"] : []),
    ]),
    ...checkWord(part, "in", ["header", "query", "cookie"]),
  ],
  flow: (part) => needs(part, [...(FLOW_URLS.get(part.at.at(-1)) ?? []), "scopes"]),
  discriminator: (part) => needs(part, ["propertyName"]),
};

/** Checks every object but the schemas against its version of OpenAPI. */
export function* checkStructure(subject: Subject): Iterable<Fault> {
  // A misspelt `security`, for one, has a rule of its own.
  const reported = new Set(subject.problems.map(({ at }) => formatPointer(at)));
  for (const kind of subject.kinds().filter((each) => each !== "schema")) {
    for (const part of subject.all(kind)) {
      for (const fault of checkFields(kind, part, subject.minor)) {
        if (!reported.has(formatPointer(fault.at.slice(0, part.at.length + 1)))) yield fault;
      }
      yield* DEMANDS[kind]?.(part, subject) ?? [];
    }
  }
}

function ownKeys(value: JsonObject): string[] {
  return Object.keys(value).filter((key) => !key.startsWith("x-"));
}

function needs({ value, at }: Part, keys: readonly string[]): Fault[] {
  return keys
    .filter((key) => value[key] === undefined)
    .map((key) => ({ at, message: `"${key}" is missing.` }));
}

function exclusive({ value, at }: Part, one: string, other: string): Fault[] {
  if (value[one] === undefined || value[other] === undefined) return [];
  return [{ at: [...at, other], message: `"${one}" and "${other}" exclude each other. Keep one.` }];
}

function misnamed({ value, at }: Part, pattern: RegExp, what: string): Fault[] {
  return ownKeys(value)
    .filter((key) => !pattern.test(key))
    .map((key) => ({ at: [...at, key], message: `"${key}" is not ${what}.` }));
}

/** The items of a list that have the same name as an earlier one. */
export function repeated({ value, at }: Part, key: string, nameOf: (item: unknown) => string): Fault[] {
  const seen = new Set<string>();
  return asArray(value[key]).flatMap((item, index) => {
    const name = nameOf(item);
    if (seen.has(name)) return [{ at: [...at, key, index], message: `${name} is listed twice.` }];
    seen.add(name);
    return [];
  });
}

function checkVariables({ value, at }: Part): Fault[] {
  return [...String(value.url).matchAll(/\{([^}]*)\}/g)]
    .filter(([, name = ""]) => !Object.hasOwn(asObject(value.variables), name))
    .map(([variable]) => ({ at: [...at, "url"], message: `${variable} is not declared in "variables".` }));
}

function checkMediaTypes({ value, at }: Part): Fault[] {
  const content = { value: asObject(value.content), at: [...at, "content"] };
  return misnamed(content, /^[^\s/]+\/[^\s/]+/, "a media type, such as application/json");
}

/** A parameter or a header. */
function checkSerialised(part: Part, location: unknown, minor: number): Fault[] {
  const { value, at } = part;
  const styles = STYLES.get(location);
  return [
    ...needs(part, value.content === undefined ? ["schema"] : []),
    ...exclusive(part, "schema", "content"),
    ...exclusive(part, "example", "examples"),
    ...checkMediaTypes(part),
    ...(styles
      ? checkWord(part, "style", minor >= 2 && location === "cookie" ? [...styles, "cookie"] : styles)
      : []),
    ...(isObject(value.content) && Object.keys(value.content).length !== 1
      ? [{ at: [...at, "content"], message: '"content" must have exactly one media type here.' }]
      : []),
  ];
}

function checkLink(part: Part, subject: Subject): Fault[] {
  const { operationId, operationRef } = part.value;
  if (operationRef !== undefined) return exclusive(part, "operationRef", "operationId");
  if (typeof operationId !== "string") return needs(part, ["operationId"]);
  const ids = subject.all("operation").map(({ value }) => String(value.operationId));
  if (ids.includes(operationId)) return [];
  const message = `no operation has the id "${operationId}".${didYouMean(operationId, ids)}`;
  return [{ at: [...part.at, "operationId"], message }];
}
