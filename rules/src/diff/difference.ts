import { type Contract, type JsonObject, type JsonPath, readSunset, type Sunset } from "@specbound/contract";
import type { SchemaCompiler } from "@specbound/contract/schema";
import type { Witness } from "./report.js";
import type { Severity } from "./rules/rule.js";
import type { RuleId } from "./rules/table.js";
import type { SchemaComparer } from "./schema/index.js";

/** What a comparison finds, before the gate decides what it costs. */
export interface Difference {
  readonly rule: RuleId;
  readonly message: string;
  /** In the revision. It need not exist there. */
  readonly at: JsonPath;
  /** What it is held against in the base. */
  readonly baseAt?: JsonPath;
  /** For a removal: where the base has it. */
  readonly removedAt?: JsonPath;
  /** Where this case is milder than its rule's default. */
  readonly severity?: Severity;
  readonly witness?: Witness;
  /** For a removal: the date that the base announced for it. */
  readonly sunset?: Sunset;
  /** A union gains a shape under a new tag, which `openUnions` makes a warning. */
  readonly isNewTag?: boolean;
  /** Where this case reaches the clients of frozen versions too, though others of its rule do not. */
  readonly isBeyondAdapters?: boolean;
  /** Where `message` differs between the uses of a shared part: what they have in common. */
  readonly edit?: { readonly key: string; readonly message: string };
}

export interface Pair<T> {
  readonly base: T;
  readonly revision: T;
}

/** The two documents, and what all comparisons between them share. */
export interface Comparison extends Pair<Contract> {
  readonly schemas: SchemaComparer;
  /** For asking how the runtime would read a piece of text. */
  readonly compilers: Pair<SchemaCompiler>;
  readonly now: Date;
}

/** A date counts as an announcement only together with `deprecated`. */
export function announcedSunset({ definition }: { readonly definition: JsonObject }): Sunset | undefined {
  return definition.deprecated === true ? readSunset(definition) : undefined;
}
