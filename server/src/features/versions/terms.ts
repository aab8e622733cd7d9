import type { Contract } from "@specbound/contract";
import { type Arrival, createArrival } from "@specbound/contract/schema";
import { createErrorReply, type ErrorReply, type FormatError } from "../../core/error-reply.js";
import type { SignInSettings } from "../../policies/auth/sign-in.js";
import type { Validation } from "../../policies/validation/index.js";

/** How one contract reads requests and writes responses. */
export interface Terms {
  readonly contract: Contract;
  readonly validation: Validation;
  readonly signIn: SignInSettings;
}

/** With what a version needs for the requests and errors that pass through it. */
export interface VersionTerms extends Terms {
  readonly arrival: Arrival;
  readonly errorReply: ErrorReply;
}

/** Makes each contract's terms once. */
export function versionTerms(
  make: (contract: Contract) => Terms,
  formatError: FormatError | undefined,
): (contract: Contract) => VersionTerms {
  const made = new Map<Contract, VersionTerms>();
  return (contract) => {
    const terms = made.get(contract) ?? {
      ...make(contract),
      arrival: createArrival(contract),
      errorReply: createErrorReply(contract, formatError),
    };
    made.set(contract, terms);
    return terms;
  };
}
