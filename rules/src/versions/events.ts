import { asObject, type Version, type WebhookEvent } from "@specbound/contract";
import type { Pair } from "../diff/difference.js";
import { reachPast } from "../diff/schema/index.js";
import type { Step } from "./step.js";

/** Takes the newer version's events of one type down, and those that `came` from later ones. Gives what goes out. */
export async function tryEvents(
  step: Step,
  { base, revision }: Pair<WebhookEvent>,
  adapter: NonNullable<Version["webhooks"]>[string],
  came: readonly unknown[],
): Promise<unknown[]> {
  const { type, content } = revision;
  const { trial, differences, needsSamples } = step.open(
    { operation: type, side: "event", hasAdapter: adapter !== undefined },
    { base: base.operation, revision: revision.operation },
  );
  const seeds = [...differences.map(({ witness }) => witness?.value), ...step.newer.examplesOf(content)];
  const slot = { key: "body", name: "the event", schema: content.schema, seeds };
  const reach = reachPast(step.older.compiler.reader, [base.content.schema]);
  const own = needsSamples ? [...step.newer.messages([slot], "response", reach, trial.unchecked)] : [];
  const sent: unknown[] = [];
  for (const event of [...own.map((message) => message.get("body")), ...came]) {
    const older = await trial.send(event, async () => {
      const output: unknown = adapter ? adapter(structuredClone(event)) : event;
      if (output === undefined) return { output, issues: [] };
      if (output instanceof Promise) {
        output.catch(() => {});
        return { output: undefined, issues: [{ path: [], message: "the adapter must not be async" }] };
      }
      if (asObject(output).type !== type)
        return { output, issues: [{ path: ["type"], message: `must be "${type}"` }] };
      const { sent: body, issues } = step.older.asSent(base.content.schema, output);
      return { output: body, issues };
    });
    if (older !== undefined) sent.push(older);
  }
  trial.end();
  return sent;
}
