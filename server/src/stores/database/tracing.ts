import { AsyncLocalStorage } from "node:async_hooks";

// Enough for an operation to show whether it uses the database, and too few for their cost to matter.
export const TRIAL_REQUESTS = 1000;
// A subscription must not keep the tracing on for hours.
const TRIAL_MS = 30_000;

/** An async context that is kept only while something needs it: before Node 24 it slows every promise in the process. */
export interface Tracing<Context> {
  current(): Context | undefined;
  /** The context lasts while the tracing is held. */
  run<T>(context: Context, work: () => T): T;
  /** Keeps the tracing on until the returned function is called, once. */
  hold(): () => void;
  /** Keeps it on for good, and traces every request that starts from now on. */
  keepOn(): void;
  /** Runs a request. It is traced if all are, or if it is one of the first of its `kind`. */
  request<T>(owner: object, kind: object | undefined, context: Context, work: () => Promise<T>): Promise<T>;
  /** Whether all that this request has done carries its context. */
  follows(owner: object): boolean;
}

export function createTracing<Context>(always: boolean): Tracing<Context> {
  const storage = new AsyncLocalStorage<Context>();
  const traced = new WeakSet<object>();
  const trials = new WeakMap<object, number>();
  let isKeptOn = always;
  let holders = 0;

  function hold(): () => void {
    holders++;
    return () => {
      if (--holders === 0 && !isKeptOn) storage.disable();
    };
  }

  async function onTrial<T>(owner: object, context: Context, work: () => Promise<T>): Promise<T> {
    const letGo = hold();
    const end = (): void => {
      if (!isKeptOn && traced.delete(owner)) letGo();
    };
    const timer = setTimeout(end, TRIAL_MS).unref();
    traced.add(owner);
    try {
      return await storage.run(context, work);
    } finally {
      clearTimeout(timer);
      end();
    }
  }

  return {
    current: () => storage.getStore(),
    run: (context, work) => storage.run(context, work),
    hold,
    keepOn() {
      isKeptOn = true;
    },
    request(owner, kind, context, work) {
      if (isKeptOn) {
        traced.add(owner);
        return storage.run(context, work);
      }
      const tried = kind ? (trials.get(kind) ?? 0) : TRIAL_REQUESTS;
      if (!kind || tried >= TRIAL_REQUESTS) return storage.getStore() ? storage.run(context, work) : work();
      trials.set(kind, tried + 1);
      return onTrial(owner, context, work);
    },
    follows: (owner) => traced.has(owner),
  };
}
