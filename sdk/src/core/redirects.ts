import type { Message } from "./operation.js";

/** The request that a redirect asks for, by the rules of `fetch`; `undefined` if the response is no redirect. */
export const redirected = (message: Message, { status, headers }: Response): Message | undefined => {
  const location = /30[12378]/.test(String(status)) && headers.get("location");
  if (!location) return undefined;
  const next = { ...message, url: new URL(location, message.url), headers: new Headers(message.headers) };
  if (status < 303 ? next.method === "POST" : status === 303 && next.method !== "HEAD") {
    next.method = "GET";
    next.body = undefined;
    next.headers.delete("content-type");
  }
  if (next.url.origin !== message.url.origin) {
    next.headers.delete("authorization");
    next.headers.delete("cookie");
  }
  return next;
};
