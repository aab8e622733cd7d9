import pg from "pg";
import { afterPatience } from "../../../core/patience.js";
import type { QueryOptions, QueryResult } from "../pool.js";
import type { Address } from "./address.js";
import { send } from "./send.js";

/** One connection to the server. */
export class Client extends pg.Client {
  /** When the server last answered a statement here, by `performance.now()`. */
  answeredAt = 0;
  /** What ended the connection. To later queries pg says only that something did. */
  #lostTo: Error | undefined;
  // Parts of pg that its types leave out.
  declare ref: () => void;
  declare unref: () => void;
  declare private readonly readyForQuery: boolean;

  constructor(
    readonly address: Address,
    config?: pg.ClientConfig,
  ) {
    super({ ...config, connectionString: address.url, keepAlive: true });
    // A lost connection fails the query that uses it; unheard, the event would end the process.
    this.on("error", (error) => {
      this.#lostTo ??= error;
    });
  }

  /** Connects, or rejects and leaves no socket open. */
  async open(): Promise<void> {
    const ms = this.address.connectTimeoutMs;
    const stop = afterPatience(ms, () =>
      this.hangUp(
        new Error(
          `No connection within ${ms / 1000} s. If it wakes slowly, add connect_timeout=SECONDS to the URL.`,
        ),
      ),
    );
    let dateStyle = "ISO";
    this.connection.on("parameterStatus", ({ parameterName, parameterValue }) => {
      if (parameterName === "DateStyle") dateStyle = parameterValue;
    });
    try {
      await this.connect();
      // pg reads a date in any other style as null, and so a revoked key as a good one. Poolers keep this setting.
      if (!dateStyle.startsWith("ISO")) await this.query("set datestyle = 'ISO'");
    } catch (error) {
      this.hangUp();
      throw error;
    } finally {
      stop();
    }
  }

  /** Like `query`, but when it settles, `getTransactionStatus` is up to date. pg rejects before it is. */
  async run(sql: string, parameters: readonly unknown[], options?: QueryOptions): Promise<QueryResult> {
    if (this.#lostTo) throw this.#lostTo;
    try {
      return await send(this, sql, parameters, options);
    } catch (error) {
      if (error instanceof pg.DatabaseError && !this.readyForQuery && !this.connection.stream.destroyed)
        await new Promise<void>((resolve) => {
          const done = (): void => resolve(void this.off("drain", done).off("end", done));
          this.on("drain", done).on("end", done);
        });
      throw error;
    }
  }

  /** For when a polite goodbye might wait for a server that hangs. */
  hangUp(reason?: Error): void {
    this.connection.stream.destroy(reason);
  }

  /** Ends an idle connection so that the server logs no complaint, without waiting for its answer. */
  sayGoodbye(): void {
    this.connection.stream.once("finish", () => this.hangUp());
    void this.end();
  }
}
