import type { Operation, Response } from "../model.js";

const SET_LATER =
  /^(x-request-id|(x-)?ratelimit.*|idempotent-replayed|deprecation|sunset|content-length|date)$/;

/** The response that the operation declares for a status: by itself, by its range, or as `default`. */
export function responseFor({ responses }: Operation, status: number): Response | undefined {
  const find = (key: string): Response | undefined => responses.find((each) => each.status === key);
  return find(String(status)) ?? find(`${Math.floor(status / 100)}XX`) ?? find("default");
}

/** Whether the runtime adds this header after the handler has answered, even where the designer declares it. */
export function isSetByRuntime(name: string): boolean {
  return SET_LATER.test(name);
}
