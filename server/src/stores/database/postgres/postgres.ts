import { databaseUnavailable } from "../../../core/api-error.js";
import { withPatience } from "../../../core/patience.js";
import type { Connection, ConnectionSource } from "../pool.js";
import { createSlots } from "../slots.js";
import type { Address } from "./address.js";
import { Client } from "./client.js";
import { leaseClient } from "./lease.js";
import { probe } from "./probe.js";
import { createWatchdog } from "./watchdog.js";

/** A PostgreSQL server. What one of its pools learns about it, such as that it is gone, holds for the others. */
export interface Postgres {
  pool(size: number): ConnectionSource;
  /** Gives leases a moment to end, abandons the rest, and closes every connection. */
  end(): Promise<void>;
}

const IDLE_MS = 10_000;
const CLOSING_GRACE_MS = 2000;

export function openPostgres(address: Address): Postgres {
  const clients = new Set<Client>();
  const idle = new Map<Client, NodeJS.Timeout>();
  const retired = new WeakSet<Client>();
  const leases = new Set<Connection>();
  let onLastLeaseEnded = (): void => {};
  let ended = false;

  const watched = createWatchdog(async () => {
    const known = [...clients];
    const asked = performance.now();
    const verdict = await probe(address);
    // A server under load may keep new connections waiting while it serves those that it has.
    if (known.some(({ answeredAt }) => answeredAt > asked)) return "alive";
    // The idle connections are as dead as the busy ones, and would hang the first requests after the outage.
    if (verdict === "dead")
      for (const client of known) client.hangUp(new Error("The database does not answer."));
    return verdict;
  });

  /** Closes a connection as soon as nobody uses it. */
  function retire(client: Client): void {
    retired.add(client);
    if (wake(client)) client.sayGoodbye();
  }

  function retireAll(): void {
    for (const client of clients) retire(client);
  }

  function wake(client: Client): boolean {
    clearTimeout(idle.get(client));
    return idle.delete(client);
  }

  async function dial(own: Set<Client>): Promise<Client> {
    const client = new Client(address);
    const forget = (): void => {
      clients.delete(client);
      own.delete(client);
      retire(client);
    };
    clients.add(client.on("error", forget).on("end", forget));
    own.add(client);
    await client.open();
    return client;
  }

  function lend(client: Client, freeSlot: () => void): Connection {
    client.ref();
    const connection = leaseClient(client, {
      watched,
      // After a failover they all lead to the demoted server, while new ones may reach its successor.
      onReadOnly: retireAll,
      takeBack(reusable) {
        client.unref();
        if (reusable && !retired.has(client)) idle.set(client, setTimeout(retire, IDLE_MS, client).unref());
        else client.sayGoodbye();
        freeSlot();
        leases.delete(connection);
        if (leases.size === 0) onLastLeaseEnded();
      },
    });
    leases.add(connection);
    return connection;
  }

  function pool(size: number): ConnectionSource {
    const slots = createSlots(size);
    const own = new Set<Client>();

    async function connect(freeSlot: () => void): Promise<Connection> {
      try {
        if (ended) throw new Error("The database is closed.");
        // The oldest first, so that those which only a burst needed stay idle and are closed.
        for (const client of own)
          if (wake(client) && !client.connection.stream.destroyed) return lend(client, freeSlot);
        return lend(await dial(own), freeSlot);
      } catch (error) {
        freeSlot();
        throw error;
      }
    }

    return {
      async connect(owner, wait) {
        let wanted = true;
        const connecting = slots.take(owner, wait).then((freeSlot) => {
          if (wanted) return connect(freeSlot);
          freeSlot();
          throw new Error("Nobody waits for this connection.");
        });
        try {
          return await watched(connecting, "queued");
        } catch (error) {
          wanted = false;
          connecting.then(
            (late) => late.release(),
            () => {},
          );
          throw databaseUnavailable(error);
        }
      },
    };
  }

  return {
    pool,
    async end() {
      ended = true;
      retireAll();
      const drained = new Promise<void>((resolve) => {
        onLastLeaseEnded = resolve;
        if (leases.size === 0) resolve();
      });
      await withPatience(CLOSING_GRACE_MS, drained, () => {});
      await Promise.all([...leases].map((connection) => connection.abandon()));
      for (const client of clients) client.hangUp();
    },
  };
}
