import type { Logger } from "pino";
import { describeError } from "../../core/describe-error.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import type { EventVersions } from "./event-versions.js";
import { type Claim, keepBodies, type Rewritten } from "./queue.js";

/** Gives the claims that are to be attempted, each with its body in its endpoint's version. */
export async function prepare(
  claims: readonly Claim[],
  { db, versions, log }: { db: RuntimeDb; versions: EventVersions; log: Logger },
): Promise<Claim[]> {
  const ready: Claim[] = [];
  const rewritten: Rewritten[] = [];
  for (const claim of claims) {
    const { emitted_under: from, version, endpoint_id: endpointId, event_id: eventId } = claim;
    try {
      const body = from === null ? claim.body : versions.rewrite(claim.body, from, version, claim.is_by_name);
      if (body === claim.body) ready.push(claim);
      else rewritten.push({ claim, body });
    } catch (error) {
      const about = { endpointId, eventId, version: versions.nameFor(version) };
      log.error(
        { error: describeError(error), ...about },
        "A webhook event cannot be written in its endpoint's version",
      );
      ready.push({
        ...claim,
        fault: `The API could not write this event in version ${about.version}, and sent nothing.`,
      });
    }
  }
  // Stored before it is sent, so that no later release can give another attempt another body.
  return rewritten.length === 0 ? ready : [...ready, ...(await keepBodies(db, rewritten))];
}
