import type { LookupAddress } from "node:dns";
import http from "node:http";
import https from "node:https";
import { isIP, type LookupFunction } from "node:net";
import type { Duplex } from "node:stream";
import ipaddr from "ipaddr.js";
import { RequestFilteringHttpsAgent } from "request-filtering-agent";
import { invalidArgument } from "../../core/api-error.js";
import { withPatience } from "../../core/patience.js";
import { type Addresses, createLookUp } from "./look-up.js";

/** Keeps customers' URLs away from the network that the API runs in. */
export interface Guard {
  /** Gives the URL as it is stored, or rejects with the reason why it cannot be an endpoint's. */
  check(url: unknown): Promise<string>;
  /** Checks the very address that it connects to. */
  agentFor(url: URL): http.Agent;
  close(): void;
}

type Connected = (error: Error | null, socket?: Duplex) => void;
type Connect = (options: http.ClientRequestArgs, done: Connected) => Duplex | null | undefined;

const LONGEST_URL = 2000;
const LOOKUP_MS = 2000;
// Below the five seconds after which many servers close an idle connection.
const KEEP_ALIVE = { keepAlive: true, timeout: 4000 };

const GLOBAL_UNICAST = ipaddr.parseCIDR("2000::/3");

/** ipaddr.js, and so the filter, calls any IPv6 address unicast that it has no name for, such as `::127.0.0.1`. */
function isPublic({ address }: LookupAddress): boolean {
  const parsed = ipaddr.parse(address);
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || parsed.match(GLOBAL_UNICAST));
}

/** In production the reader is a customer, who cannot set options. */
function refusal(reason: string): Error {
  const hint = ". To reach a local or private address, list it in the option webhooks.allowAddresses";
  return invalidArgument("url", process.env.NODE_ENV === "production" ? reason : reason + hint);
}

function answerWith(found: Addresses): LookupFunction {
  return (_host, { all }, done) =>
    process.nextTick(() => (all ? done(null, found) : done(null, found[0].address, found[0].family)));
}

function connectorOf(agent: http.Agent): Connect {
  // Every agent has this method, but Node 20's types leave it out.
  return (agent as unknown as { createConnection: Connect }).createConnection.bind(agent);
}

export function createGuard(allowAddresses: readonly string[] = []): Guard {
  const subnets = allowAddresses.map((each) =>
    ipaddr.parseCIDR(each.includes("/") ? each : `${each}/${isIP(each) === 4 ? 32 : 128}`),
  );
  function isListed({ address }: LookupAddress): boolean {
    const parsed = ipaddr.parse(address);
    return subnets.some((subnet) => subnet[0].kind() === parsed.kind() && parsed.match(subnet));
  }

  const lookUp = createLookUp();
  /** Only listed addresses, or none of them: listing 127.0.0.1 is enough for a `localhost` that is ::1 as well. */
  async function addressesOf(host: string): Promise<Addresses> {
    const found = await lookUp(host);
    const [first, ...rest] = found.filter(isListed);
    return first ? [first, ...rest] : found;
  }

  // The filter's own allow list is not used, since it prints a warning for each address of the other IP version.
  function guarded(agent: http.Agent, toUnlisted: Connect): http.Agent {
    const toListed = connectorOf(agent);
    const createConnection: Connect = (options, done) => {
      addressesOf(String(options.host))
        .then((found) => {
          if (!isListed(found[0]) && !found.every(isPublic)) throw new Error("The address is not allowed.");
          const connect = isListed(found[0]) ? toListed : toUnlisted;
          const socket = connect({ ...options, lookup: answerWith(found) }, done);
          if (socket) done(null, socket);
        })
        .catch(done);
      return undefined;
    };
    return Object.assign(agent, { createConnection });
  }
  const secure = guarded(new https.Agent(KEEP_ALIVE), connectorOf(new RequestFilteringHttpsAgent()));
  const plain = guarded(new http.Agent(KEEP_ALIVE), () => {
    throw new Error("Plain http is not allowed.");
  });

  return {
    async check(text) {
      const url = typeof text === "string" && URL.canParse(text) ? new URL(text) : undefined;
      const isPlain = url?.protocol === "http:" && subnets.length > 0;
      if (url?.protocol === "http:" && !isPlain) throw refusal("must be an https URL");
      if (!url || !(isPlain || url.protocol === "https:"))
        throw invalidArgument("url", "must be an https URL");
      if (url.href.length > LONGEST_URL)
        throw invalidArgument("url", `is longer than ${LONGEST_URL} characters`);
      if (url.username || url.password) throw invalidArgument("url", "must hold no user name or password");
      const lookup = addressesOf(url.hostname.replace(/^\[|\]$/g, ""));
      // A name that has no address yet may get one, and the agents have the last word.
      const found = await withPatience<LookupAddress[]>(LOOKUP_MS, lookup, () => []).catch(() => []);
      if (found.some(isListed)) return url.href;
      if (isPlain) throw refusal("must be an https URL");
      if (!found.every(isPublic)) throw refusal("must lead to a public address");
      return url.href;
    },
    agentFor: ({ protocol }) => (protocol === "https:" ? secure : plain),
    close() {
      secure.destroy();
      plain.destroy();
    },
  };
}
