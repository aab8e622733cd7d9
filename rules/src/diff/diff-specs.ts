import { isDeepStrictEqual } from "node:util";
import { type Contract, withImplied } from "@specbound/contract";
import { restsOnDangling } from "@specbound/contract/load";
import type { Difference, Pair } from "./difference.js";
import { compareWithInternal, type Findings } from "./document/internal.js";
import { createAcceptor } from "./gate/acceptance.js";
import { DEFAULT_CONFIG, type DiffConfig } from "./gate/config.js";
import { type Leg, planLegs, VERSION_AT, type VersionedSpec } from "./gate/frozen-versions.js";
import { severityOf } from "./gate/severity.js";
import { placeInRevision } from "./place.js";
import { type Bump, type Change, type DiffReport, WHOLE_API } from "./report.js";
import { DIFF_RULES } from "./rules/table.js";
import { code, day } from "./wording.js";

export interface DiffOptions {
  /** Severities and waivers, from `loadDiffConfig`. */
  readonly config?: DiffConfig;
  /** What `x-sunset` dates are held against. Default: the present. */
  readonly now?: Date;
}

/**
 * Compares two specs, with their frozen contracts, by what they mean for clients that were written against `base`.
 *
 * @example
 * const { breaking, changes } = diffSpecs(await loadSpec("old.yaml"), await loadSpec("new.yaml"));
 */
export function diffSpecs(
  base: VersionedSpec,
  revision: VersionedSpec,
  options: DiffOptions = {},
): DiffReport {
  const { config = DEFAULT_CONFIG, now = new Date() } = options;
  const acceptor = createAcceptor(config.waivers, now);
  const changes: Change[] = [];
  let needsMajor = false;
  let needsMinor = false;

  function judge(leg: Leg, { operation, differences, isInternal }: Findings["found"][number]): void {
    const { version } = leg;
    const lead = leg.revision === revision ? "" : `Frozen ${leg.revision.contract.version}: `;
    const seen = new Set<string>();
    for (const difference of differences.map((each) => doubted(each, leg.base.contract))) {
      const { rule, witness, sunset, edit } = difference;
      const message = lead + difference.message;
      const usual = severityOf(difference, config);
      const severity = isInternal && usual === "breaking" ? "warning" : usual;
      const at = placeInRevision(leg, difference.at);
      const key = `${lead}${rule} ${at.join("/")} ${edit?.key ?? message}`;
      if (severity === "off" || seen.has(key + message)) continue;
      seen.add(key + message);
      needsMajor ||= severity === "breaking";
      needsMinor ||= !isInternal;
      const passage = severity === "breaking" ? leg.passage(difference, operation) : {};
      const accepted = acceptor.accept({ ...difference, message }, operation, severity) ?? passage.accepted;
      const alternative = sunset
        ? `Keep it until its sunset on ${day(sunset.date)}.`
        : DIFF_RULES.get(rule)?.alternative;
      changes.push({
        rule,
        severity: accepted ? "info" : severity,
        operation,
        version,
        reachesFrozen: passage.reachesFrozen,
        message,
        alternative: accepted || severity === "info" ? undefined : alternative,
        wayThrough: accepted ? undefined : passage.advice,
        location: leg.revision.locate(at),
        baseLocation: difference.removedAt && leg.base.locate(difference.removedAt),
        at: leg.revision === revision ? at : VERSION_AT,
        witness,
        accepted,
        edit: { key, message: edit ? lead + edit.message : message },
      });
    }
  }

  const { today, others } = planLegs({ base, revision }, now);
  const compare = (leg: Leg): Pair<Contract> => {
    const contracts = { base: leg.base.contract, revision: leg.revision.contract };
    const { shown, found } = compareWithInternal(contracts, now);
    const earlier = changes.length;
    for (const each of found) judge(leg, each);
    if (strandsClients(changes.slice(earlier))) {
      const message = `Deployed clients of ${code(contracts.base.version)} will break: ${code(contracts.revision.version)} answers at their URL, and nothing frozen keeps their contract.`;
      judge(today, {
        operation: WHOLE_API,
        differences: [{ rule: "version-not-frozen", message, at: VERSION_AT }],
      });
    }
    return shown;
  };
  const shown = compare(today);
  for (const leg of others) {
    if (leg.found) judge(leg, leg.found);
    else if (!isDeepStrictEqual(leg.base.contract.document, leg.revision.contract.document)) compare(leg);
  }
  return {
    breaking: changes.some(({ severity }) => severity === "breaking"),
    bump: needsMajor ? "major" : needsMinor ? "minor" : quietBump(shown),
    changes: changes.sort((one, other) => rank(one) - rank(other)),
    staleWaivers: acceptor.staleWaivers(),
  };
}

/** Whether only a new major number lets a break on the wire through, while the URL stays. */
function strandsClients(changes: readonly Change[]): boolean {
  return (
    changes.some(({ rule, accepted }) => accepted?.by === "major-version" && !rule.startsWith("sdk-")) &&
    !changes.some(({ rule }) => rule === "base-path-changed")
  );
}

/** Nobody knows what a dangling `$ref` stood for, so what takes its place cannot be called a break. */
function doubted(difference: Difference, { document }: Contract): Difference {
  const { rule, baseAt, message, edit } = difference;
  const isBreak = DIFF_RULES.get(rule)?.severity === "breaking";
  if (!isBreak || !baseAt || !restsOnDangling(document, baseAt)) return difference;
  const doubt = " The base has a dangling `$ref` here, so this may be no change.";
  return {
    ...difference,
    severity: "warning",
    message: message + doubt,
    edit: edit && { ...edit, message: edit.message + doubt },
    witness: undefined,
  };
}

function rank({ severity, accepted }: Change): number {
  return ["breaking", "accepted", "warning", "info"].indexOf(accepted ? "accepted" : severity);
}

function quietBump({ base, revision }: Pair<Contract>): Bump {
  return isDeepStrictEqual(withImplied(base), withImplied(revision)) ? "none" : "patch";
}
