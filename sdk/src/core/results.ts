import type { CallResult } from "./metadata.js";

// `Bodies` maps the keys of an operation's `responses`, such as `"404"`, `"4XX"` and `"default"`, to the types of
// their bodies. It has the successes only if theirs differ.

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type StatusIn<Key> = Key extends "default"
  ? StatusIn<"3XX" | "4XX" | "5XX">
  : Key extends `${infer First}XX`
    ? `${First}${Digit}${Digit}` extends `${infer Status extends number}`
      ? Status
      : never
    : Key extends `${infer Status extends number}`
      ? Status
      : never;

type SuccessKey<Bodies> = keyof Bodies & `2${string}`;

/** The statuses outside 2xx that an operation declares. */
type OtherStatus<Bodies> = StatusIn<Exclude<keyof Bodies, SuccessKey<Bodies>>> & number;

type BodyAt<Bodies, Status extends number> = `${Status}` extends `${infer First}${string}`
  ? Bodies[keyof Bodies &
      (`${Status}` extends keyof Bodies
        ? `${Status}`
        : `${First}XX` extends keyof Bodies
          ? `${First}XX`
          : "default")]
  : never;

type Successes<Bodies> = {
  [Key in SuccessKey<Bodies>]: CallResult<
    Bodies[Key],
    Exclude<StatusIn<Key>, Key extends "2XX" ? StatusIn<Exclude<SuccessKey<Bodies>, Key>> : never> & number
  >;
}[SuccessKey<Bodies>];

/** Keeps `status` a `number`, which may be compared with any other, and adds nothing to `data`. */
type Undeclared = CallResult<never>;

/** What `withResponse()` gives. Comparing `status` narrows `data`. */
type Success<Data, Bodies> = [SuccessKey<Bodies>] extends [never]
  ? CallResult<Data>
  : Successes<Bodies> | Undeclared;

/** A success, or a response with one of these statuses. */
type Outcome<Data, Bodies, Status extends number> =
  | ([SuccessKey<Bodies>] extends [never] ? CallResult<Data, StatusIn<"2XX">> : Successes<Bodies>)
  | { [Each in Status]: CallResult<BodyAt<Bodies, Each>, Each> }[Status];

/** A call of an operation that declares other responses, or successes with different bodies. */
export type WithResponses<Call, Bodies> = {
  /** A response with one of these declared statuses is a result too, and not an error. */
  withResponse<
    Status extends OtherStatus<Bodies>,
    Result extends Outcome<Awaited<Call>, Bodies, Status> = Outcome<Awaited<Call>, Bodies, Status>,
  >(status: Status, ...more: Status[]): Promise<Fixed<Result>>;
  /** The body together with the status, headers, request id and rate-limit state. */
  withResponse<Result extends Success<Awaited<Call>, Bodies> = Success<Awaited<Call>, Bodies>>(): Promise<
    Fixed<Result>
  >;
  /** Never present: it only carries the type. */
  readonly "~responses"?: Bodies;
} & Call;

// TypeScript compares overloads with `any` for their type parameters. So a result that is given as one is precise for
// a caller, and asks no more of a test's stand-in than a plain `ApiCall` has.

/** A type parameter that keeps its default, as with `NoInfer`, which TypeScript has only from 5.4 on. */
export type Fixed<Type> = [Type][Type extends unknown ? 0 : never];

/** What an `ApiError` of this method has. Comparing `status` narrows `body`. */
export type FailureOf<Method> = unknown extends Method
  ? unknown
  : Method extends (...args: never) => { readonly "~responses"?: infer Bodies }
    ?
        | {
            [Each in OtherStatus<Bodies>]: { readonly status: Each; readonly body: BodyAt<Bodies, Each> };
          }[OtherStatus<Bodies>]
        | { readonly status: Exclude<StatusIn<"2XX" | "default">, OtherStatus<Bodies>> }
    : unknown;
