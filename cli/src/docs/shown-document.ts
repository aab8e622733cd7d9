import {
  asArray,
  asObject,
  asString,
  type Contract,
  copyOf,
  isObject,
  type JsonObject,
  quote,
  valueAt,
  webhookEvents,
  withImplied,
} from "@specbound/contract";
import { walk } from "@specbound/contract/load";
import { type EventGuide, guideOf, type OperationGuide } from "@specbound/server/internal";
import { originOf } from "../generate/sdk/servers.js";
import { inertMarkdown, literal } from "./inert-markdown.js";

type Editable = Record<string, unknown>;

/** The document that Redocly renders: with what the policies imply, and each operation's policies and SDK sample. */
export function shownDocument(contract: Contract, sdkPackage?: string): JsonObject {
  const document: Editable = copyOf(withImplied(contract));
  walk(document, "document", [], (value, shape) => {
    if (isObject(value) && typeof shape === "string") keepToItself(value, shape);
  });

  const { operations, events } = guideOf(contract, sdkPackage);
  const baseUrl = (originOf(document) || "https://api.example.com") + contract.basePath;
  const described = new Set<unknown>();
  for (const { label, at } of contract.operations) {
    const guide = operations[label];
    const definition: Editable = asObject(valueAt(document, at));
    // Two paths may share one path item, which is the first's.
    if (!guide || described.has(definition)) continue;
    described.add(definition);
    const sample = { lang: "TypeScript", source: guide.sample.join(quote(baseUrl)) };
    definition["x-codeSamples"] = [
      sample,
      ...asArray(definition["x-codeSamples"] ?? definition["x-code-samples"]),
    ];
    definition.description = [asString(definition.description), ...policiesOf(guide)]
      .filter(Boolean)
      .join("\n\n");
  }
  for (const { type, operation } of webhookEvents(contract)) {
    const guide = events[type];
    if (guide) describeEvent(asObject(valueAt(document, operation.at)), guide);
  }
  return document;
}

function describeEvent(definition: Editable, { notes, sample }: EventGuide): void {
  // An event is signed, and carries none of the credentials of the document's `security`.
  definition.security = [];
  definition.description = [
    asString(definition.description) ?? "",
    ...notes.map(([term, text]) => `**${term}:** ${text}`),
    // Redocly shows no `x-codeSamples` for a webhook.
    inertMarkdown(`\`\`\`ts\n${sample}\n\`\`\``),
  ].join("\n\n");
}

/** Leaves nothing in an object that would run, or be fetched by Redocly or by the reader's browser. */
function keepToItself(node: Editable, shape: string): void {
  const inert = (owner: Editable, keys: readonly string[]): void => {
    for (const key of keys) if (typeof owner[key] === "string") owner[key] = inertMarkdown(owner[key]);
  };
  inert(node, shape === "info" ? ["description", "summary"] : ["description"]);
  const ofValues = asObject(node["x-enumDescriptions"]);
  inert(ofValues, Object.keys(ofValues));
  if (shape === "example" && node.externalValue !== undefined) {
    node.value ??= node.externalValue;
    delete node.externalValue;
  }
  if (shape === "info" && !String(asObject(node["x-logo"]).url).startsWith("data:")) delete node["x-logo"];
}

const IDEMPOTENCY = { required: "Needs", optional: "Takes" };

function policiesOf({ scopes, isPublic, publishable, limits, idempotency }: OperationGuide): string[] {
  const code = (scope: string): string => (/^[^`\n]+$/.test(scope) ? `\`${scope}\`` : literal(scope));
  const alternatives = scopes.map((all) => all.map(code).join(" and ") || "none").join(", or ");
  const needed = isPublic
    ? "None. No credentials are needed"
    : alternatives || "None. Any valid credentials will do";
  return [
    `**Scopes:** ${needed}.${publishable ? " Publishable keys may call it." : ""}`,
    limits.length > 0 ? `**Rate limits:** ${limits.map(literal).join("; ")}.` : "",
    idempotency
      ? `**Idempotency:** ${IDEMPOTENCY[idempotency]} an \`Idempotency-Key\` header. A retry with the same key gets the first answer again.`
      : "",
  ];
}
