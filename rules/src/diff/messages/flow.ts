import type { JsonPath } from "@specbound/contract";
import type { Comparison, Difference, Pair } from "../difference.js";
import type { MessageChangeKind } from "../rules/message-rules.js";
import { ruleFor } from "../rules/table.js";
import type { Sender } from "../schema/index.js";
import { capitalized } from "../wording.js";

/** One message of an exchange: which it is, and who sends it. */
export interface Flow {
  readonly comparison: Comparison;
  readonly direction: "request" | "response";
  readonly sentBy: Sender;
  /** As a sentence names it: `the request`, `the 200 response`. */
  readonly name: string;
  readonly status?: string;
}

/**
 * Clients stay on the base while the server moves to the revision. So a change breaks them where the
 * sender's side allows something that the receiver's side does not.
 */
export function roles<T>({ sentBy }: Flow, { base, revision }: Pair<T>): { sender: T; receiver: T } {
  return sentBy === "client" ? { sender: base, receiver: revision } : { sender: revision, receiver: base };
}

export function found(flow: Flow, kind: MessageChangeKind, at: JsonPath, sentence: string): Difference {
  return { rule: ruleFor(kind, flow.sentBy), message: capitalized(sentence), at };
}
