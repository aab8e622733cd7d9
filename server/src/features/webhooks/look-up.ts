import dns, { type LookupAddress } from "node:dns";
import { isIP } from "node:net";
import { asObject } from "@specbound/contract";
import { LRUCache } from "lru-cache";

export type Addresses = [LookupAddress, ...LookupAddress[]];

const PATIENCE_MS = 250;

function resolve(host: string): Promise<Addresses> {
  if (isIP(host)) return Promise.resolve([{ address: host, family: isIP(host) }]);
  return new Promise((found, failed) =>
    dns.lookup(host, { all: true }, (error, all) => {
      const [first, ...rest] = all ?? [];
      if (first) found([first, ...rest]);
      else failed(error ?? new Error(`${host} has no address.`));
    }),
  );
}

/** Takes no thread, but knows neither the hosts file nor the search domains. */
async function askNameServers(host: string): Promise<Addresses> {
  const answers = await Promise.allSettled([dns.promises.resolve4(host), dns.promises.resolve6(host)]);
  const [first, ...rest] = answers
    .flatMap((answer) => (answer.status === "fulfilled" ? answer.value : []))
    .map((address) => ({ address, family: isIP(address) }));
  if (!first) throw new Error(`${host} has no address.`);
  return [first, ...rest];
}

/** A look-up that is late may only be waiting for a thread that others' hold. Its own failure is final. */
function hedged(host: string, lookUp: Promise<Addresses>): Promise<Addresses> {
  return new Promise((found, failed) => {
    const timer = setTimeout(() => askNameServers(host).then(found, () => {}), PATIENCE_MS);
    void lookUp.then(found, failed).finally(() => clearTimeout(timer));
  });
}

/**
 * By default Node runs two look-ups at a time, the database's among them, and cannot cancel one. So each name has
 * one under way at most, and the names whose servers did not answer the last time have one between them.
 */
export function createLookUp(): (host: string) => Promise<Addresses> {
  const pending = new Map<string, Promise<Addresses>>();
  const silent = new LRUCache<string, true>({ max: 10_000 });
  let turn: Promise<unknown> = Promise.resolve();

  function inTurn(host: string): Promise<Addresses> {
    const found = turn.then(() => resolve(host));
    turn = found.catch(() => {});
    return found;
  }

  async function lookUp(host: string): Promise<Addresses> {
    try {
      return await (silent.delete(host) ? inTurn(host) : resolve(host));
    } catch (error) {
      if (asObject(error).code === "EAI_AGAIN") silent.set(host, true);
      throw error;
    } finally {
      pending.delete(host);
    }
  }

  return (host) => {
    const found = pending.get(host) ?? hedged(host, lookUp(host));
    pending.set(host, found);
    return found;
  };
}
