import { isImplied, isSetByRuntime, type Response, type Sequence } from "@specbound/contract";
import type { SchemaIssue } from "@specbound/contract/schema";
import type { ReplyHeaders } from "../../../core/message.js";
import { ServerEvent } from "../../../core/server-event.js";
import type { Context } from "../context.js";
import { decodeHeader, ParameterReader } from "../parameters/parameter.js";
import { Unreadable } from "../refusals.js";
import { isStructure } from "../text/styles.js";
import { isRaw, type Offer } from "./body.js";

/** What is wrong with the declared headers, read back as a client would. */
export function headerFaults(
  { headers: declared }: Response,
  sent: ReplyHeaders,
  context: Context,
): string[] {
  return declared
    .filter((header) => !isImplied(header))
    .flatMap((header) => {
      const subject = `header ${header.name}`;
      const lines = Object.hasOwn(sent, header.name) ? sent[header.name] : undefined;
      if (lines === undefined)
        return header.required && !isSetByRuntime(header.name) ? [`${subject} is required`] : [];
      const reader = new ParameterReader(header, context);
      const validate = context.compiler.compile(header.schema, "response");
      try {
        if (!Array.isArray(lines)) return describe(subject, validate(reader.fromText(lines, decodeHeader)));
        return describe(subject, reader.outline.has("array") ? validate(lines) : lines.flatMap(validate));
      } catch (error) {
        return [`${subject} ${error instanceof Unreadable ? error.message : "cannot be read"}`];
      }
    });
}

/** What is wrong with the body as a client would see it, after `toJSON` and without `undefined`. */
export function bodyFaults(given: unknown, { declared, json }: Offer, context: Context): string[] {
  if (!declared || isRaw(given)) return [];
  if (declared.sequence && Array.isArray(given)) {
    return given.flatMap((item, index) => itemFaults(item, index, declared.sequence, context));
  }
  // Text that the handler has serialised itself, such as XML, is not parsed.
  if (!json && typeof given === "string" && isStructure(declared.outline)) return [];
  const validate = context.compiler.compile(declared.content.schema, "response");
  return describe("body", validate(json ? JSON.parse(JSON.stringify(given)) : given));
}

/** What is wrong with one item of a sequence. Of several schemas, the one that it comes closest to speaks. */
export function itemFaults(
  item: unknown,
  index: number,
  sequence: Sequence | undefined,
  context: Context,
): string[] {
  if (!sequence?.schemas.length) return [];
  const data: unknown = JSON.parse(JSON.stringify(item instanceof ServerEvent ? item.data : item) ?? "null");
  const [issues = []] = sequence.schemas
    .map((schema) => context.compiler.compile(schema, "response")(data))
    .sort((a, b) => a.length - b.length);
  return describe(`body.${index}`, issues);
}

function describe(subject: string, issues: readonly SchemaIssue[]): string[] {
  return issues.map(({ path, message }) => `${[subject, ...path].join(".")} ${message}`);
}
