import type { JsonPath } from "./json.js";

/** Something in a contract that the runtime could not enforce as written. */
export interface Problem {
  /** The id of the lint rule that reports it. */
  readonly rule: string;
  readonly at: JsonPath;
  readonly message: string;
}

/** The contract cannot be used. The message has a line for each problem. */
export class ContractError extends Error {
  override readonly name = "ContractError";

  constructor(readonly problems: readonly Problem[]) {
    super(
      problems.map(({ at, message }) => (at.length > 0 ? `${at.join(".")}: ${message}` : message)).join("\n"),
    );
  }
}
