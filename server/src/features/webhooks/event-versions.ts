import {
  asObject,
  comesBefore,
  didYouMean,
  InputError,
  pickVersion,
  type ReadVersion,
} from "@specbound/contract";
import { invalidArgument } from "../../core/api-error.js";
import { type Catalogue, createCatalogue } from "./catalogue.js";

/** The events of each version that is served. */
export interface EventVersions {
  readonly today: Step;
  /** The served version that an endpoint made under this name gets: its own, or else the next newer one. */
  nameFor(stored: string): string;
  /** The served version that a caller asks for. */
  parse(asked: unknown): string;
  /**
   * Takes an event that was emitted under `from` down to the version of an endpoint, or gives `undefined` if that has
   * no such event. Throws if an adapter does, or if what it gives breaks its contract.
   */
  rewrite(body: string, from: string, to: string, isSubscribedByName: boolean): string | undefined;
}

interface Step extends Catalogue {
  readonly version: string;
  readonly adapters: ReadonlyMap<string, ((event: unknown) => unknown) | undefined>;
}

const covers = (version: string, name: string): boolean => pickVersion([{ version }], name) !== undefined;

function stepOf({ contract, webhooks = {} }: ReadVersion, stripUndeclared: boolean | undefined): Step {
  const { version } = contract;
  const catalogue = createCatalogue(contract, stripUndeclared);
  const stray = Object.keys(webhooks).find((type) => !catalogue.types.includes(type));
  if (stray !== undefined)
    throw new InputError(
      `Version ${version} has an adapter for the webhook "${stray}", which its spec lacks.${didYouMean(stray, catalogue.types)}`,
    );
  return { ...catalogue, version, adapters: new Map(Object.entries(webhooks)) };
}

function adapt({ version, adapters }: Step, type: string, event: unknown): unknown {
  const adapter = adapters.get(type);
  const older = adapter ? adapter(event) : event;
  if (older === undefined || asObject(older).type === type) return older;
  if (older instanceof Promise) older.catch(() => {});
  throw new Error(
    `The adapter of version ${version} must return an event of the type ${type}, or undefined, and no promise.`,
  );
}

/** `versions` has the oldest first, and ends with today's. */
export function createEventVersions(
  versions: readonly ReadVersion[],
  stripUndeclared: boolean | undefined,
): EventVersions {
  const steps = versions.map((each) => stepOf(each, stripUndeclared));
  const today = steps.at(-1);
  if (!today) throw new RangeError("An API has a version.");
  const stepFor = (stored: string): Step =>
    pickVersion(steps, stored) ?? steps.find(({ version }) => comesBefore(stored, version)) ?? today;

  return {
    today,
    nameFor: (stored) => stepFor(stored).version,
    parse(asked) {
      const step = typeof asked === "string" && pickVersion(steps, asked);
      if (step) return step.version;
      throw invalidArgument(
        "version",
        `must be one that is served: ${steps.map(({ version }) => version).join(", ")}`,
      );
    },
    rewrite(body, from, to, isSubscribedByName) {
      const target = stepFor(to);
      // During a rolling deploy, an event may come from a release that this process does not know.
      const source = pickVersion(steps, from) ?? (covers(from, today.version) ? today : undefined);
      if (!source) {
        if (covers(from, to) || !comesBefore(target.version, from)) return body;
        throw new Error(`The event was emitted under version ${from}, which this process does not serve.`);
      }
      let text = body;
      for (const step of steps.slice(steps.indexOf(target), steps.indexOf(source)).reverse()) {
        const newer = JSON.parse(text);
        const older = step.types.includes(newer.type) ? adapt(step, newer.type, newer) : undefined;
        if (older === undefined) return undefined;
        const written = step.write(older);
        if (step === target && written.isHidden && !isSubscribedByName) return undefined;
        text = written.body;
      }
      return text;
    },
  };
}
