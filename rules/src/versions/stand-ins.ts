const ignore = (): void => {};

/** What an adapter's input holds beside the request, where no server runs. */
export class StandIns {
  /** The member without a stand-in that an adapter has reached for. It is noted, as an adapter may catch the error. */
  missed: string | undefined;
  readonly context: object;

  constructor(given: object = {}) {
    const missing = (name: string): unknown => {
      const refuse = (): never => {
        this.missed = name;
        throw new Error(`checkVersions has no ${name}.`);
      };
      return new Proxy(ignore, { get: refuse, apply: refuse });
    };
    const log: object = {
      ...Object.fromEntries(
        ["trace", "debug", "info", "warn", "error", "fatal"].map((level) => [level, ignore]),
      ),
      child: () => log,
    };
    this.context = {
      actor: {
        tenant: "tenant",
        environment: "test",
        scopes: ["*"],
        method: "api-key",
        keyId: "key",
        userId: "user",
      },
      requestId: "request",
      log,
      signal: new AbortController().signal,
      afterCommit: ignore,
      emit: async () => ({ id: "event" }),
      db: missing("db"),
      tx: missing("tx"),
      ...given,
    };
  }
}
