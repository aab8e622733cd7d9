import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import { deserialize, serialize } from "node:v8";
import { databaseUnavailable } from "../../../core/api-error.js";
import { lease, type Pool, type QueryOptions, type QueryResult } from "../pool.js";
import { poolOfOne } from "../pool-of-one.js";

// A command such as `specbound keys` borrows the connection of the server that holds the folder, over the
// lock's socket. Each line is one message, serialised so that dates and bytes keep their types.

type Question = { sql: string; parameters: readonly unknown[]; options: QueryOptions } | "release";
type Answer = { result: QueryResult } | { message: string; code: unknown };

function channel<In, Out>(socket: Socket): { send(message: Out): void; receive(): Promise<In | undefined> } {
  const reader = createInterface({ input: socket }).on("error", () => {});
  // A write after the other side has gone is an error; `receive` reports its leaving.
  socket.on("error", () => {}).on("close", () => reader.close());
  const lines = reader[Symbol.asyncIterator]();
  return {
    send: (message) => void socket.write(`${serialize(message).toString("base64")}\n`),
    async receive() {
      const line = await lines.next().catch(() => undefined);
      return line && !line.done ? deserialize(Buffer.from(line.value, "base64")) : undefined;
    },
  };
}

/** The holder's side: runs a guest's queries until it leaves. */
export async function hostGuest(socket: Socket, opening: Promise<Pool>): Promise<void> {
  const guest = channel<Question, Answer>(socket);
  let question = await guest.receive();
  while (question) {
    const connection = await (await opening).connect();
    try {
      for (; question && question !== "release"; question = await guest.receive()) {
        guest.send(
          await connection.query(question.sql, question.parameters, question.options).then(
            (result) => ({ result }),
            (error: Error & { code?: unknown }) => ({ message: error.message, code: error.code }),
          ),
        );
      }
    } finally {
      void connection.abandon();
    }
    question = await guest.receive();
  }
}

/** The guest's side. */
export function borrowPool(socket: Socket): Pool {
  const holder = channel<Answer, Question>(socket);
  return poolOfOne(
    (done) =>
      lease(
        async (sql, parameters = [], { ahead, behind } = {}) => {
          holder.send({ sql, parameters, options: { ahead, behind } });
          const answer = await holder.receive();
          if (!answer)
            throw databaseUnavailable(new Error("The server that holds the database has stopped."));
          if ("result" in answer) return answer.result;
          throw Object.assign(new Error(answer.message), { code: answer.code });
        },
        () => {
          holder.send("release");
          done();
        },
      ),
    async () => void socket.end(),
  );
}
