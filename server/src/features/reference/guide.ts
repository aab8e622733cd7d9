import {
  type Bucket,
  type Contract,
  formatDuration,
  type Operation,
  quote,
  receiverSample,
  type SdkSamples,
  sdkSamples,
  webhookEvents,
} from "@specbound/contract";
import type { Service } from "../../core/service.js";

/** What the page says of an operation beside its schemas. */
export interface OperationGuide {
  /** Alternatives, each a list of scopes that are all needed. Empty if no scope is. */
  readonly scopes: readonly (readonly string[])[];
  readonly isPublic: boolean;
  readonly publishable: boolean;
  readonly limits: readonly string[];
  readonly idempotency?: Operation["idempotency"];
  /** The sample's source, before and after its base URL, which only the browser knows. */
  readonly sample: readonly [string, string];
}

/** What the page says of an event that the runtime delivers. */
export interface EventGuide {
  /** Terms with their explanations, in Markdown. */
  readonly notes: readonly (readonly [string, string])[];
  readonly sample: string;
}

const DELIVERY: EventGuide["notes"] = [
  [
    "Signature",
    "By Standard Webhooks, with your endpoint's secret, in the headers `webhook-id`, `webhook-timestamp` and `webhook-signature`.",
  ],
  [
    "Retries",
    "Answer with a 2xx, or the event is sent again. It can arrive out of order, or twice with the same `webhook-id`.",
  ],
];

export interface Guide {
  /** The security schemes that a pasted key is sent through. */
  readonly keySchemes: readonly string[];
  readonly scopes: Readonly<Record<string, string>>;
  /** By `METHOD /path`. */
  readonly operations: Readonly<Record<string, OperationGuide>>;
  /** By type. */
  readonly events: Readonly<Record<string, EventGuide>>;
  /** Oldest first. Absent where the API has only one. */
  readonly versions?: readonly VersionGuide[];
}

interface VersionGuide {
  readonly version: string;
  /** Relative to this version's page, since only the browser knows where the API is mounted. */
  readonly page: string;
  readonly deprecated: boolean;
  /** Whether it has this version's base path. */
  readonly isHere: boolean;
}

export function versionsOf({ versions, basePath: here }: Service): Guide["versions"] {
  const root = "../".repeat(here.split("/").length - 1) || "./";
  return versions?.map(({ version, basePath, deprecated }) => ({
    version,
    page: `${root}${`${basePath}/docs`.slice(1)}?version=${encodeURIComponent(version)}`,
    deprecated,
    isHere: basePath === here,
  }));
}

/** `served` has the limits as they are enforced, which for an older version include today's. */
export function guideOf(contract: Contract, sdkPackage?: string, served: readonly Operation[] = []): Guide {
  const samples = sdkSamples(contract);
  const enforced = new Map(served.map(({ label, buckets }) => [label, buckets]));
  const operations = contract.operations.map((operation): [string, OperationGuide] => {
    const { label, isPublic, publishable, idempotency } = operation;
    return [
      label,
      {
        scopes: scopesOf(operation),
        isPublic,
        publishable,
        limits: (enforced.get(label) ?? operation.buckets).map(describeBucket),
        idempotency,
        sample: sampleOf(samples, operation, sdkPackage ?? samples.packageName),
      },
    ];
  });
  const events = webhookEvents(contract).map(({ type }): [string, EventGuide] => [
    type,
    { notes: DELIVERY, sample: receiverSample(sdkPackage ?? samples.packageName, type) },
  ]);
  return {
    keySchemes: keySchemesOf(contract),
    scopes: Object.fromEntries(contract.scopes),
    operations: Object.fromEntries(operations),
    events: Object.fromEntries(events),
  };
}

function sampleOf(samples: SdkSamples, operation: Operation, sdkPackage: string): OperationGuide["sample"] {
  const credentials = samples.credentials(operation).map((option) => `  ${option},\n`);
  const call = samples.call(operation);
  const use = samples.isLoop(operation)
    ? `for await (const item of ${call}) {\n  console.log(item);\n}`
    : `const result = await ${call};`;
  return [
    `import { createClient } from ${quote(sdkPackage)};\n\nconst client = createClient({\n  baseUrl: `,
    `,\n${credentials.join("")}});\n\n${use}`,
  ];
}

function scopesOf({ security }: Operation): OperationGuide["scopes"] {
  if (security.every(({ scopes }) => scopes.length === 0)) return [];
  return [...new Map(security.map(({ scopes }) => [scopes.toSorted().join(" "), scopes])).values()];
}

function describeBucket({ name, limit, windowMs, per }: Bucket): string {
  const requests = `${limit.toLocaleString("en")} request${limit === 1 ? "" : "s"}`;
  return `${requests} in ${formatDuration(windowMs)} per ${per === "ip" ? "address" : per} (${name})`;
}

/** Our own keys, or else the first scheme that takes one piece of text. */
function keySchemesOf({ schemes }: Contract): string[] {
  const all = [...schemes.values()];
  const keys = all.filter(({ auth }) => auth === "api-key");
  const tokens = all.filter(
    ({ auth, carrier }) =>
      auth !== "signed-request" && carrier && carrier.in !== "cookie" && carrier.prefix !== "basic",
  );
  return (keys.length > 0 ? keys : tokens.slice(0, 1)).map(({ name }) => name);
}
