import { inspect } from "node:util";
import { AdapterError, asObject, type JsonPath } from "@specbound/contract";
import type { SchemaIssue } from "@specbound/contract/schema";
import type { VersionProblem } from "./problem.js";
import type { StandIns } from "./stand-ins.js";

/** What the trials of one run share. */
export interface Court {
  readonly standIns: StandIns;
  readonly problems: VersionProblem[];
  warn(line: string): void;
}

/** One direction of one operation, between a version and the next. */
export interface Subject {
  readonly version: string;
  readonly newer: string;
  readonly operation: string;
  readonly side: "request" | "response" | "event";
  readonly hasAdapter: boolean;
  /** What the diff finds broken here, if the operation has no adapters at all. */
  readonly breaks: readonly string[];
}

export interface Outcome<Output> {
  readonly output: Output;
  readonly issues: readonly SchemaIssue[];
}

/** Sends samples through one adapter, and reports each cause of failure with the first sample that shows it. */
export class Trial {
  private readonly causes = new Set<string>();
  private readonly tally = { sent: 0, refused: 0, missed: 0 };
  private missed: string | undefined;

  constructor(
    private readonly court: Court,
    private readonly subject: Subject,
  ) {}

  /** Gives what came out if that is valid. Like issues under another `group` have another cause. */
  async send<Output>(
    value: unknown,
    attempt: () => Promise<Outcome<Output>>,
    group = "",
  ): Promise<Output | undefined> {
    const { standIns } = this.court;
    standIns.missed = undefined;
    this.tally.sent++;
    const ending = await attempt().catch((error: unknown) => ({ error }));
    if (standIns.missed) {
      this.missed = standIns.missed;
      this.tally.missed++;
    } else if ("error" in ending) this.threw(value, ending.error);
    else if (ending.issues.length > 0) this.failed(value, ending, group);
    else return ending.output;
    return undefined;
  }

  /** Says what could not be checked. */
  readonly unchecked = (reason: string): void => {
    const line = `${this.name}: ${this.subject.side}s were not fully checked: ${reason}.`;
    this.court.warn(line);
  };

  end(): void {
    const { sent, refused, missed } = this.tally;
    const { breaks, side } = this.subject;
    if (missed > 0)
      this.unchecked(
        `the adapter needs ${this.missed} for ${missed} of ${sent} samples. Pass it in \`context\``,
      );
    if (sent > 0 && refused === sent) this.unchecked("the adapter refused every sample");
    if (breaks.length > 0 && this.causes.size === 0)
      this.report("missing-adapter", `it needs ${this.adapter(side)}. ${breaks.join(" ")}`);
  }

  private failed(value: unknown, { output, issues }: Outcome<unknown>, group: string): void {
    const { side, hasAdapter, newer, version } = this.subject;
    if (!hasAdapter && this.causes.size > 0) return;
    const fresh = issues.filter(({ path, message }) => this.isNew(`${group} ${placeOf(path)} ${message}`));
    if (fresh.length === 0) return;
    const faults = fresh.map(({ path, message }) => `${path.join(".")} ${message}`.trim()).join("; ");
    const fate =
      side === "request"
        ? `a request that it allows arrives invalid in ${newer}`
        : `${side === "event" ? "an" : "a"} ${side} of ${newer} goes out invalid for ${version}`;
    if (hasAdapter) this.report(`invalid-${side}`, `${fate}: ${faults}.`, { value, output });
    else
      this.report("missing-adapter", `it needs ${this.adapter(side)}, since ${fate}: ${faults}.`, {
        value,
        output,
      });
  }

  private threw(value: unknown, error: unknown): void {
    const { name, status, stack } = asObject(error);
    // The runtime's class is not loaded here.
    if (name === "ApiError" && status !== 500) {
      this.tally.refused++;
      return;
    }
    // A message may quote the sample, so the place in the code stands for the cause.
    const place = /^\s+at .*:\d+:\d+\)?$/m.exec(String(stack))?.[0];
    if (!this.isNew(place ?? "thrown")) return;
    const sentence =
      error instanceof AdapterError
        ? error.message
        : `the ${this.subject.side} adapter throws ${error instanceof Error ? error : show(error)}`;
    this.report("adapter-threw", sentence, { value, output: error });
  }

  private isNew(cause: string): boolean {
    return !this.causes.has(cause) && Boolean(this.causes.add(cause));
  }

  private adapter(side: Subject["side"]): string {
    return side === "event" ? "an adapter under `webhooks`" : `a ${side} adapter`;
  }

  private get name(): string {
    return `${this.subject.operation} in version ${this.subject.version}`;
  }

  private report(
    kind: VersionProblem["kind"],
    sentence: string,
    shown?: { value: unknown; output: unknown },
  ): void {
    const { version, operation } = this.subject;
    const lines = [
      `${this.name}: ${sentence}`,
      ...(shown ? [`  given: ${show(shown.value)}`] : []),
      ...(shown && kind.startsWith("invalid") ? [`  gives: ${show(shown.output)}`] : []),
    ];
    this.court.problems.push({ kind, version, operation, message: lines.join("\n"), ...shown });
  }
}

/** The same for every item of a list, and at every depth of a recursive schema. */
function placeOf(path: JsonPath): string {
  return [...new Set(path.filter((key) => typeof key === "string"))].join(".");
}

function show(value: unknown): string {
  const isEmptyPart = ([name, part]: [string, unknown]): boolean =>
    part === undefined ||
    (["path", "query", "headers", "cookies"].includes(name) && Object.keys(asObject(part)).length === 0);
  const entries = Object.entries(asObject(value)).filter((entry) => !isEmptyPart(entry));
  return inspect(entries.length > 0 ? Object.fromEntries(entries) : value, {
    depth: 8,
    compact: true,
    breakLength: Number.POSITIVE_INFINITY,
    maxArrayLength: 4,
    maxStringLength: 40,
  });
}
