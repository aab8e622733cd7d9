import { createHash, randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { RequestHandler } from "express";

/** Stands in for a real app's sign-in: one session, for whoever first opens a link. It ends with the process. */
export interface Session {
  /** The secret of the link, for `?token=`. */
  readonly token: string;
  /** Trades the token for a cookie, once. */
  readonly signIn: RequestHandler;
  isSignedIn(request: IncomingMessage): boolean;
}

const randomText = (bytes: number): string => randomBytes(bytes).toString("base64url");
// Comparing digests tells a stopwatch nothing about the secret.
const digest = (text: string): string => createHash("sha256").update(text).digest("hex");

export function createSession(landingPage: string): Session {
  const token = randomText(32);
  const secret = randomText(32);
  // Cookies ignore the port, so two servers on one host need two names.
  const name = `storefront_${randomText(6)}`;
  let used = false;

  const isSignedIn = ({ headers: { cookie = "" } }: IncomingMessage): boolean =>
    cookie.split(";").some((each) => digest(each.trim()) === digest(`${name}=${secret}`));

  const signIn: RequestHandler = (request, response) => {
    response.set({ "cache-control": "no-store", "referrer-policy": "no-referrer" });
    const given = request.query.token;
    // Express sends HEAD here too, and a link checker must not use the link up.
    if (!used && request.method === "GET" && typeof given === "string" && digest(given) === digest(token)) {
      used = true;
      response.cookie(name, secret, { httpOnly: true, sameSite: "lax" });
    } else if (!isSignedIn(request)) {
      response.status(403).type("text").send("This link is wrong or has been used. Restart for a new one.\n");
      return;
    }
    response.redirect(303, landingPage);
  };
  return { token, signIn, isSignedIn };
}
