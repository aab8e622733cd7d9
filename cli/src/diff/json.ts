import { callersOf, type Outcome } from "./outcome.js";

export function formatJson(outcome: Outcome): string {
  const { breaking, bump, changes, staleWaivers } = outcome.report;
  const place = ({ file, line }: { file: string; line: number }) => ({ file, line });
  return JSON.stringify(
    {
      breaking,
      bump,
      changes: changes.map((change) => ({
        rule: change.rule,
        severity: change.severity,
        operation: change.operation,
        version: change.version,
        message: change.message,
        location: place(change.location),
        baseLocation: change.baseLocation && { ...place(change.baseLocation), ref: change.baseLocation.ref },
        witness: change.witness,
        alternative: change.alternative,
        wayThrough: change.wayThrough,
        accepted: change.accepted,
        tenants: callersOf(outcome, change, [change.operation]),
      })),
      staleWaivers: staleWaivers.map((waiver) => ({ ...waiver, location: place(waiver.location) })),
      release: outcome.release,
    },
    null,
    2,
  );
}
