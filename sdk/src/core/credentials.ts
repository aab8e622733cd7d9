import { setHeader } from "./message.js";
import type { Message, Scheme } from "./operation.js";
import { redirected } from "./redirects.js";
import { entriesOf } from "./styles.js";

/** Puts a secret where a scheme carries it. */
type Carrier = (message: Message, secret: string) => void;

/** A scheme that takes its secret from `credentials[name]`, or else from the first of `sources` that is set. */
export const scheme = (name: string, carry: Carrier, ...sources: ("apiKey" | "accessToken")[]): Scheme => {
  return (options) => {
    const named = new Map(entriesOf(options.credentials)).get(name);
    const secret = named ?? sources.map((source) => options[source]).find(Boolean);
    if (!secret) return undefined;
    return async (message) => carry(message, typeof secret === "string" ? secret : await secret());
  };
};

export const inAuthorization = (prefix: string): Carrier => {
  return ({ headers }, secret) => {
    if (!headers.has("authorization")) setHeader(headers, "authorization", prefix + secret);
  };
};

export const inHeader = (name: string): Carrier => {
  return (message, secret) => {
    // `fetch` itself drops only `Authorization` and `Cookie` when a redirect leaves the origin.
    message.follow = redirected;
    if (!message.headers.has(name)) setHeader(message.headers, name, secret);
  };
};

export const asBasic: Carrier = (message, secret) => {
  const bytes = new TextEncoder().encode(secret.includes(":") ? secret : `${secret}:`);
  inAuthorization("Basic ")(message, btoa(String.fromCharCode(...bytes)));
};

export const inQuery = (name: string): Carrier => {
  return ({ url }, secret) => {
    if (url.searchParams.has(name)) return;
    url.search += `${url.search && "&"}${encodeURIComponent(name)}=${encodeURIComponent(secret)}`;
  };
};

export const inCookie = (name: string): Carrier => {
  return ({ headers }, secret) => {
    const pair = `${name}=${secret.replace(/[^!-:<-~]+/g, encodeURIComponent)}`;
    setHeader(headers, "cookie", [headers.get("cookie"), pair].filter(Boolean).join("; "));
  };
};
