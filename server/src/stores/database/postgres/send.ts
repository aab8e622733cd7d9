import type pg from "pg";
import type { Query, QueryOptions, QueryResult } from "../pool.js";

/** Sends a statement, with all that goes with it, in one write. Nothing is named, so it passes a pooler. */
export async function send(
  client: pg.Client,
  sql: string,
  parameters: readonly unknown[],
  { ahead, behind, rowMode, types }: QueryOptions = {},
): Promise<QueryResult> {
  if (ahead?.length)
    return new Promise((resolve, reject) => {
      client.query(
        new Pipeline([...ahead, { sql, parameters }], (error, command) =>
          error ? reject(error) : resolve({ command, rowCount: null, rows: [] }),
        ),
      );
    });
  // On a new line, since the statement may end in a comment.
  const text = behind ? `${sql}\n; ${behind}` : sql;
  // `RowFormat` is public, so it names none of pg's types.
  const config = { text, values: [...parameters], rowMode, types } as pg.QueryConfig;
  // pg copies a configuration, so it gets one only where that is needed.
  const answer: QueryResult = await (rowMode || types
    ? client.query(config)
    : client.query(text, config.values));
  // For several statements in one text, pg gives a list of results, although its types do not say so.
  const results: QueryResult[] = Array.isArray(answer) ? answer : [answer];
  const { command, rowCount, rows, fields } = results.at(-1) ?? answer;
  return { command, rowCount, rows: behind ? results.flatMap((each) => each.rows) : rows, fields };
}

// pg's own way with values, for the few kinds that the runtime's statements have.
const toWire = (value: unknown): string | Buffer | null =>
  value === null || Buffer.isBuffer(value) ? value : String(value);

// Parts of pg that its types describe wrongly.
interface Wire {
  readonly stream: { cork(): void; uncork(): void };
  parse(message: { text: string }): void;
  bind(message: { values: (string | Buffer | null)[] }): void;
  execute(): void;
  sync(): void;
}

/** Statements with one Sync after the last: when one fails, the server skips the rest. Their rows are dropped. */
class Pipeline implements pg.Submittable {
  #command = "";

  constructor(
    private readonly queries: readonly Query[],
    // pg wraps it, by this name, where the URL has a `query_timeout`.
    readonly callback: (error: Error | undefined, command: string) => void,
  ) {}

  submit(connection: object): void {
    const wire = connection as Wire;
    wire.stream.cork();
    for (const { sql, parameters } of this.queries) {
      wire.parse({ text: sql });
      wire.bind({ values: parameters.map(toWire) });
      wire.execute();
    }
    wire.sync();
    wire.stream.uncork();
  }

  handleDataRow(): void {}

  handleCommandComplete({ text }: { text: string }): void {
    this.#command = text;
  }

  handleError(error: Error): void {
    this.callback(error, "");
  }

  handleReadyForQuery(): void {
    this.callback(undefined, this.#command);
  }
}
