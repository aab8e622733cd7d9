import type { Version } from "@specbound/contract";
import type { EventOf, Handler, OperationType } from "../../core/handler.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ErrorStatus = `${4 | 5}${Digit}${Digit}` extends `${infer Status extends number}` ? Status : never;

/** An error whose status is not among those declared, as any handler may throw one. */
interface OtherError<Declared> {
  readonly status: Exclude<ErrorStatus, Declared>;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, unknown>> | undefined;
}

type InputOf<Operation extends OperationType> = Parameters<Handler<Operation>>[0];
type StatusOf<Operation extends OperationType> = Operation["result"]["status"];
type Awaitable<Value> = Value | Promise<Value>;

/** Turns the input of an operation into that of the one which continues it in the next version. */
export type RequestAdapter<Older extends OperationType, Newer extends OperationType> = (
  input: InputOf<Older>,
) => Awaitable<Newer["input"]>;

/** Turns the next version's result, which may be an error, into this one's. `input` is in this version's terms. */
export type ResponseAdapter<Older extends OperationType, Newer extends OperationType> = (
  result: Newer["result"] | OtherError<StatusOf<Newer> | StatusOf<Older>>,
  input: InputOf<Older>,
) => Awaitable<Older["result"] | OtherError<StatusOf<Older>>>;

/** For an operation that goes on under another id and path. Nothing has compared the two, so it needs both sides. */
export type MovedAdapter<Older extends OperationType, NewerOperations> = {
  [Id in keyof NewerOperations]: NewerOperations[Id] extends OperationType
    ? {
        readonly to: Id;
        readonly request: RequestAdapter<Older, NewerOperations[Id]>;
        readonly response: ResponseAdapter<Older, NewerOperations[Id]>;
      }
    : never;
}[keyof NewerOperations];

/** Turns an event of the next version into one of this version, or into `undefined` to send none. */
export type EventAdapter<OlderOperations, NewerOperations, Type> = (
  event: Extract<EventOf<NewerOperations>, { type: Type }>,
) => Extract<EventOf<OlderOperations>, { type: Type }> | undefined;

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
