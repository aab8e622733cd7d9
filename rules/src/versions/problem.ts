/** One cause for which an older version would not be served as its contract says. */
export interface VersionProblem {
  readonly kind:
    | "invalid-request"
    | "invalid-response"
    | "invalid-event"
    | "adapter-threw"
    | "missing-adapter"
    | "unused-adapter";
  /** The `info.version` of the entry in `versions` that needs mending. */
  readonly version: string;
  /** The operation's id in that version, or the type of a webhook's event. */
  readonly operation: string;
  /** Says all of the rest, for people. */
  readonly message: string;
  /** What was sent in: a request's parts, a `{ status, body, headers }`, or an event. */
  readonly value?: unknown;
  /** What came out, or the error that was thrown. */
  readonly output?: unknown;
}
