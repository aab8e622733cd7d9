import { type Contract, pickVersion, webhookEvents } from "@specbound/contract";
import { type LoadedSpec, olderThan, sharesBasePath } from "@specbound/contract/load";
import type { Difference, Pair } from "../difference.js";
import type { OperationDifferences } from "../document/compare-documents.js";
import { versionSunset } from "../document/version-end.js";
import { type Acceptance, WHOLE_API } from "../report.js";
import type { RuleId } from "../rules/table.js";
import { code, day } from "../wording.js";
import { newMajor } from "./acceptance.js";
import { compareRerouted } from "./rerouted.js";

/** A spec with the contracts that are frozen beside it, oldest first. */
export interface VersionedSpec extends LoadedSpec {
  /** Missing where that is not known, as for a copy of a spec without its folder. */
  readonly frozen?: readonly LoadedSpec[];
}

/** What stands between a break and the gate, besides a sunset and a waiver. */
export interface Passage {
  readonly accepted?: Acceptance;
  /** What would let it through, if not a waiver alone. */
  readonly advice?: string;
  readonly reachesFrozen?: true;
}

/** A contract that clients were written against, and one that it is held against. */
export interface Leg extends Pair<LoadedSpec> {
  /** The version whose clients it is about, unless both sides are today's contracts. */
  readonly version?: string;
  /** Stands in for the comparison of the two whole contracts. */
  readonly found?: OperationDifferences;
  passage(difference: Difference, operation: string): Passage;
}

/** What today's contract asks of every version, whatever the frozen one says. */
const IMPOSED: ReadonlySet<RuleId> = new Set([
  "security-added",
  "security-alternative-removed",
  "security-scheme-demanded",
  "security-scheme-changed",
  "scope-added",
  "rate-limit-added",
  "rate-limit-tightened",
  "rate-limit-shared",
  "publishable-removed",
  "cors-origin-removed",
  "cors-credentials-removed",
  "cors-header-removed",
]);

/** Whether a break also reaches the clients of frozen versions, since no adapter can mend it. */
function reachesFrozen(base: Contract): (difference: Difference, operation: string) => boolean {
  const adapted = webhookEvents(base).map(({ operation }) => operation.label);
  const webhooks = base.webhooks.map(({ label }) => label);
  return ({ rule, isBeyondAdapters = false }, operation) =>
    !rule.startsWith("sdk-") &&
    (IMPOSED.has(rule) ||
      isBeyondAdapters ||
      (webhooks.includes(operation) && !(adapted.includes(operation) && rule.startsWith("response-"))));
}

export const VERSION_AT = ["info", "version"];

const MAJOR = "raise the major number of info.version";

/** The comparisons between two commits: that of today's contracts, and those that frozen ones are part of. */
export function planLegs({ base, revision }: Pair<VersionedSpec>, now: Date): { today: Leg; others: Leg[] } {
  const before = olderThan(base, base.frozen ?? []);
  const older = olderThan(revision, revision.frozen ?? []);
  const served = [...older, revision];
  const { version, basePath } = base.contract;
  const onPath = served.filter(({ contract }) => contract.basePath === basePath);
  const sendsHeader = sharesBasePath(base, before);
  const answering = pick(onPath, sendsHeader || !base.frozen ? version : undefined);
  const keeper = answering === revision ? undefined : answering;
  const sunset = keeper && versionSunset(keeper.contract)?.date;
  const isBeyondAdapters = reachesFrozen(base.contract);

  const passage: Leg["passage"] = (difference, operation) => {
    const accepted = newMajor(base.contract, revision.contract);
    if (isBeyondAdapters(difference, operation)) {
      return older.length > 0
        ? {
            advice: "This also hits the clients of frozen versions, and no adapter can mend it.",
            reachesFrozen: true,
          }
        : { accepted, advice: `If a break is meant, ${MAJOR}.` };
    }
    if (keeper && sunset && sunset <= now)
      return { accepted, advice: `The frozen ${keeper.contract.version} had its sunset on ${day(sunset)}.` };
    if (keeper)
      return { accepted: { by: "frozen", reason: `${keeper.contract.version} is frozen and still served.` } };
    const isFrozen = revision.frozen?.some(({ contract }) => contract.version === version);
    const steps = isFrozen
      ? "it is frozen, so give today's contract a new info.version"
      : "run `specbound freeze --from GIT-REF`, and give today's contract a new info.version";
    return {
      accepted,
      advice: `If a break is meant, keep serving ${version}: ${steps}. To break its clients instead, ${MAJOR}.`,
    };
  };

  const others: Leg[] = before.flatMap((each) => frozenLegs(each, before, served, revision, now));
  if (keeper) {
    const accepted = newMajor(base.contract, keeper.contract);
    const advice = `Clients of ${version} get a frozen contract that is not the one they had. Freeze theirs with \`specbound freeze --from GIT-REF --force\`.`;
    others.push({ base, revision: keeper, version, passage: () => ({ accepted, advice }) });
  } else if (sendsHeader && !answering && older.length > 0 && onPath.length > 0) {
    const message = `Deployed SDKs send ${code(`Api-Version: ${version}`)}, which no served version answers.`;
    const found = lost({ rule: "version-unserved", message, at: VERSION_AT });
    others.push({ base, revision, found, passage: () => ({}) });
  }
  const chains = { base: [...before, base], revision: served };
  const rerouted = others.flatMap((leg) => (leg.found ? [] : reroutedLegs(leg, chains, revision, now)));
  return { today: { base, revision, passage }, others: [...others, ...rerouted] };
}

function pick(served: readonly LoadedSpec[], asked: string | undefined): LoadedSpec | undefined {
  const named = served.map((spec) => ({ spec, version: spec.contract.version }));
  return pickVersion(named, asked)?.spec;
}

const lost = (loss: Difference): OperationDifferences => ({ operation: WHOLE_API, differences: [loss] });

/**
 * Holds a frozen contract against whatever now answers its clients, with `Api-Version` and without. Its own
 * `info.version` cannot rise, so only a sunset or a waiver lets a break through.
 */
function frozenLegs(
  base: LoadedSpec,
  before: readonly LoadedSpec[],
  served: readonly LoadedSpec[],
  today: LoadedSpec,
  now: Date,
): Leg[] {
  const { version, basePath } = base.contract;
  const isOnPath = ({ contract }: LoadedSpec): boolean => contract.basePath === basePath;
  const onPath = served.filter(isOnPath);
  const sunset = versionSunset(base.contract);
  const heir = sunset && sunset.date <= now ? undefined : pick(onPath, version);
  const kept = served.find(({ contract }) => contract.version === version) ?? heir;
  const leg: Leg = { base, revision: kept ?? today, version, passage: () => ({}) };
  if (!kept) {
    const message = `The frozen version ${code(version)} is no longer served.`;
    const loss = { rule: "version-removed", message, at: VERSION_AT, removedAt: VERSION_AT, sunset } as const;
    return [{ ...leg, found: lost(loss) }];
  }
  const [oldest = kept] = onPath;
  if (before.find(isOnPath) !== base || oldest === kept || !isOnPath(kept)) return [leg];
  const advice = `Clients of ${version} that send no Api-Version now reach ${oldest.contract.version}, the oldest version at their URL.`;
  return [leg, { ...leg, revision: oldest, passage: () => ({ advice }) }];
}

/** What today's contract newly asks of a leg's clients, because their calls now reach another operation of it. */
function reroutedLegs(leg: Leg, chains: Pair<readonly LoadedSpec[]>, today: LoadedSpec, now: Date): Leg[] {
  if (leg.revision === today) return [];
  const { version } = leg;
  const onwards = (side: keyof typeof chains) => chains[side].slice(chains[side].indexOf(leg[side]));
  const advice = `This hits the clients of ${version}, whose calls now reach this operation by its id or path.`;
  return compareRerouted({ base: onwards("base"), revision: onwards("revision") }, now).map(
    ({ from, operation, differences }) => ({
      base: from,
      revision: today,
      version,
      found: { operation, differences: differences.filter(({ rule }) => IMPOSED.has(rule)) },
      passage: () => ({ advice }),
    }),
  );
}
