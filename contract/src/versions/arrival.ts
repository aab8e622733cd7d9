import { isDeepStrictEqual } from "node:util";
import { type JsonPath, setMember } from "../json.js";
import { bestMatch } from "../media/match.js";
import { isJson, isRange, parseMediaType } from "../media/media-type.js";
import type { Content, Contract } from "../model.js";
import { parametersOf } from "../read/parameters-of.js";
import type { SchemaIssue } from "../schema/validator.js";
import type { Hop } from "./lineage.js";
import { membersOf, plainCopy } from "./plain-copy.js";
import { PART, readerOf } from "./request-reader.js";
import type { VersionInput } from "./version.js";

export interface Arrived {
  /** What a handler of the newer version would receive, with its defaults. */
  readonly input: VersionInput;
  /** Why the newer version would refuse it. A path starts with the part: `["body", "items", 0]`. */
  readonly issues: readonly SchemaIssue[];
}

/** Reads adapted `parts` as a request of `hop.newer`. `before` is what the adapter was given. */
export type Arrival = (parts: VersionInput, hop: Hop, before: VersionInput) => Arrived;

const MISSING: readonly SchemaIssue[] = [{ path: [], message: "is required" }];

/** For the hops that end in `contract`. The runtime and `checkVersions` share it. */
export function createArrival(contract: Contract): Arrival {
  const { compiler, validate, validReading } = readerOf(contract);
  const credentials = [...contract.schemes.values()].flatMap(({ carrier }) =>
    carrier?.in === "header" ? carrier.name : [],
  );

  function bodyIssues({ mediaType, schema }: Content, body: unknown): readonly SchemaIssue[] {
    const outline = compiler.outline(schema);
    const isStructure = (outline.has("object") || outline.has("array")) && !outline.has("string");
    // A format that the runtime does not read, such as XML, goes to the handler as it was sent.
    const isUnread = !isJson(mediaType) && !isRange(mediaType) && !/form/.test(mediaType) && isStructure;
    return isUnread && (typeof body === "string" || body instanceof Uint8Array) ? [] : validate(schema, body);
  }

  return (parts, { newer: { operation } }, before) => {
    const issues: SchemaIssue[] = [];
    const report = (at: JsonPath, found: readonly SchemaIssue[]): void =>
      void issues.push(...found.map(({ path, message }) => ({ path: [...at, ...path], message })));
    const headers = Object.fromEntries(
      Object.entries(membersOf(parts.headers)).map(([name, value]) => [name.toLowerCase(), value]),
    );
    const given = { ...parts, headers: { ...headers } };
    for (const name of credentials) delete headers[name];
    const input: Record<(typeof PART)[keyof typeof PART], Record<string, unknown>> = {
      path: {},
      query: {},
      headers,
      cookies: {},
    };

    for (const parameter of parametersOf(operation)) {
      const { name, schema, required } = parameter;
      const part = PART[parameter.in];
      let value = Object.hasOwn(given[part], name) ? plainCopy(given[part][name]) : undefined;
      // A value that no adapter has touched was read from text, which the newer version may read in another way.
      if (value !== undefined && isDeepStrictEqual(value, before[part][name]))
        value = validReading(schema, value) ?? value;
      if (value !== undefined) report([part, name], validate(schema, value));
      else if (required) report([part, name], MISSING);
      else value = compiler.outline(schema).default;
      if (value === undefined) delete input[part][name];
      else setMember(input[part], name, value);
    }

    const { content = [], required } = operation.requestBody ?? {};
    const body = content.length > 0 ? plainCopy(parts.body) : undefined;
    if (body === undefined) {
      if (required && content.length > 0) report(["body"], MISSING);
      return { input: { ...input, body }, issues };
    }
    const offers = content.map((each) => ({ ...each, type: parseMediaType(each.mediaType) }));
    const named = bestMatch(offers, parseMediaType(String(headers["content-type"] ?? "")));
    // An adapter that turns a form into JSON need not say so.
    const chosen = named ?? offers.find((each) => bodyIssues(each, body).length === 0) ?? offers[0];
    if (chosen) report(["body"], bodyIssues(chosen, body));
    if (chosen && !named && !isRange(chosen.type)) headers["content-type"] = chosen.mediaType;
    return { input: { ...input, body }, issues };
  };
}
