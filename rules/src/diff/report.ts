import type { JsonPath, ParameterLocation } from "@specbound/contract";
import type { SourceLocation } from "@specbound/contract/load";
import type { Severity } from "./rules/rule.js";

/** A value that one side allows and the other refuses, checked with the runtime's validator. */
export interface Witness {
  readonly in: "request-body" | "response-body" | "parameter";
  /** The whole body, or the parameter's value. */
  readonly value: unknown;
  readonly mediaType?: string;
  readonly status?: string;
  readonly parameter?: { readonly name: string; readonly in: ParameterLocation };
}

/** Why a break passes. */
export interface Acceptance {
  readonly by: "frozen" | "sunset" | "major-version" | "waiver";
  readonly reason: string;
}

/** What one edit means for one operation. */
export interface Change {
  readonly rule: string;
  /** `info` once the change is `accepted`. */
  readonly severity: Severity;
  /** `POST /orders`, as the base spells it; `*` for a change to the API as a whole. */
  readonly operation: string;
  /** For a change to a frozen contract, or its removal: the `info.version` whose clients it is about. */
  readonly version?: string;
  /** Set for a break that the clients of frozen versions meet too, such as a new scope. */
  readonly reachesFrozen?: true;
  readonly message: string;
  readonly alternative?: string;
  /** For a break: what would let it through, besides a waiver. */
  readonly wayThrough?: string;
  /** In the revision; for what was removed, the place that held it. */
  readonly location: SourceLocation;
  /** For an operation or a webhook that was removed: where the base has it. */
  readonly baseLocation?: SourceLocation;
  /** `location` as a place in the revision's bundle; its `info.version` for a place in a frozen contract. */
  readonly at: JsonPath;
  readonly witness?: Witness;
  readonly accepted?: Acceptance;
  /** Equal for all changes that come from one edit, and a sentence that holds for each of them. */
  readonly edit: { readonly key: string; readonly message: string };
}

/** A waiver that matches no break or warning. */
export interface StaleWaiver {
  readonly rule: string;
  readonly operation: string;
  readonly message: string;
  readonly location: SourceLocation;
}

export type Bump = "major" | "minor" | "patch" | "none";

export interface DiffReport {
  /** Whether a break remains that nothing accepts. */
  readonly breaking: boolean;
  /** The least semver bump for a release. An accepted break still makes it `major`. */
  readonly bump: Bump;
  /** Breaks first, then accepted ones, then warnings. */
  readonly changes: readonly Change[];
  readonly staleWaivers: readonly StaleWaiver[];
}

/** The `operation` of a change that belongs to no single one. */
export const WHOLE_API = "*";
