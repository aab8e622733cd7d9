import type { Version } from "@specbound/contract";
import type { Handler, OperationType } from "../../core/handler.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ErrorStatus = `${4 | 5}${Digit}${Digit}` extends `${infer Status extends number}` ? Status : never;

/** An error whose status is not among those declared, as any handler may throw one. */
type OtherError<Declared> = ErrorWith<Exclude<ErrorStatus, Declared>>;

// `tsc` compares two of these by their arguments alone, so the argument must be the status itself.
interface ErrorWith<Status> {
  readonly status: Status;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, unknown>> | undefined;
}

type InputOf<Operation extends OperationType> = Parameters<Handler<Operation>>[0];
type StatusOf<Operation extends OperationType> = Operation["result"]["status"];
type Awaitable<Value> = Value | Promise<Value>;

/** The two sides of the adapter between an operation and the one that continues it in the next version. */
export interface AdapterFor<Older extends OperationType, Newer extends OperationType> {
  /** Turns this version's input into the next one's. */
  readonly request: (input: InputOf<Older>) => Awaitable<Newer["input"]>;
  /** Turns the next version's result, which may be an error, into this one's. `input` is in this version's terms. */
  readonly response: (
    result: Newer["result"] | OtherError<StatusOf<Newer> | StatusOf<Older>>,
    input: InputOf<Older>,
  ) => Awaitable<Older["result"] | OtherError<StatusOf<Older>>>;
}

/**
 * What `versions` must be for a generated `spec`: an entry for each frozen contract, with the adapters that it needs.
 *
 * @example
 * export const versions: VersionsOf<typeof spec> = [];
 */
export type VersionsOf<Spec> = Spec extends { readonly "~versions"?: infer Listed }
  ? Listed extends readonly unknown[]
    ? Listed
    : readonly Version[]
  : readonly Version[];

/** Makes the `versions` option required for a generated `spec` that has frozen contracts. */
export type ListsVersions<Listed> = {
  readonly spec: { readonly "~versions"?: Listed } | object;
} & ([Listed] extends [readonly unknown[]] ? { readonly versions: NoInfer<Listed> } : unknown);
