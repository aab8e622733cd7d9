import type { Response } from "@specbound/contract";

// Only a client that sent a condition gets 304, so like an error it takes none by surprise.
export function isSuccess({ status }: Response): boolean {
  return /^[123]/.test(status) && status !== "304";
}

const rangeOf = ({ status }: Response): string => `${status.charAt(0)}XX`;

/** Beside a declared success, `default` is read as "any error"; without one it stands for success too. */
export function isErrorDefault(response: Response, all: readonly Response[]): boolean {
  return response.status === "default" && all.some(isSuccess);
}

/** The range, or else the `default`, that describes a status which `others` do not list. */
export function coverOf(response: Response, others: readonly Response[]): Response | undefined {
  if (response.status === "304") return undefined;
  return (
    others.find(({ status }) => status === rangeOf(response)) ??
    others.find(({ status }) => status === "default")
  );
}

/** Whether `others` can still answer with this success, or with a part of its range. */
export function survives(success: Response, others: readonly Response[]): boolean {
  const cover = coverOf(success, others);
  if (cover && !isErrorDefault(cover, others)) return true;
  return others.some((other) => success.status === other.status || success.status === rangeOf(other));
}
