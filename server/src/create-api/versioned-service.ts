import {
  type Contract,
  lineageOf,
  type Operation,
  type ReadVersion,
  type Version,
} from "@specbound/contract";
import { mount } from "../core/mount.js";
import { createBridges } from "../features/versions/bridge.js";
import { corsAcross } from "../features/versions/cors-across.js";
import { described } from "../features/versions/described.js";
import { enforcedAs } from "../features/versions/enforced.js";
import { createRelink } from "../features/versions/relink.js";
import { readServable } from "../features/versions/start-up.js";
import { createSwitchboard, type ServedVersion } from "../features/versions/switchboard.js";
import { versionTerms } from "../features/versions/terms.js";
import { createCors } from "../policies/cors/cors.js";
import { extensionSteps } from "./chain.js";
import {
  createTerms,
  movedBasePath,
  type ServedContract,
  type Service,
  type ServiceSettings,
  serveContract,
} from "./service.js";
import { createSharedParts } from "./shared-parts.js";
import { handlerFor, unenforced } from "./start-up-checks.js";
import type { Stores } from "./stores.js";

export function readVersionsOf(
  today: Contract,
  given: readonly Version[],
  settings: ServiceSettings,
): ReadVersion[] {
  return readServable(today, given, {
    partial: settings.partial,
    problemsOf: (each) => unenforced(each, settings),
  });
}

/** Today's settings, with the scopes and buckets that only older versions name: keys and overrides may still need them. */
export function catalogueOf(
  today: Contract,
  all: readonly Contract[],
): Pick<Contract, "settings" | "scopes"> {
  return {
    settings: { ...today.settings, buckets: new Map(all.flatMap(({ settings }) => [...settings.buckets])) },
    scopes: new Map(all.flatMap(({ scopes }) => [...scopes])),
  };
}

/** Serves today's contract and the older ones. `versions` ends with today's, and comes from `readServable`. */
export async function createVersionedService(
  today: Contract,
  versions: readonly ReadVersion[],
  stores: Stores,
  settings: ServiceSettings,
): Promise<Service> {
  const plans = versions.map(({ contract }, index) => ({
    contract,
    // The option moves today's version, and those that share its path with it.
    movedTo: contract.basePath === today.basePath ? movedBasePath(settings) : undefined,
    routes: contract.operations.map((written) => {
      const lineage = lineageOf(written, versions.slice(index));
      return { lineage, operation: contract === today ? written : enforcedAs(written, lineage, today) };
    }),
  }));
  const operations = plans.flatMap(({ routes }) => routes.map(({ operation }) => operation));
  const shared = createSharedParts({ title: today.title, operations }, stores, settings);
  const termsOf = versionTerms((contract) => createTerms(contract, shared, settings), settings.formatError);
  const bridgeOf = createBridges({
    termsOf,
    data: shared.data,
    relink: createRelink(plans),
    stepsOf: (operation) => extensionSteps(operation, settings.extensions),
  });
  const ends = new Map(
    plans.flatMap(({ routes }) => routes.map((each) => [each.operation, each.lineage.end])),
  );
  const listed = plans.map(({ contract, movedTo }) => ({
    version: contract.version,
    basePath: movedTo ?? contract.basePath,
    deprecated: contract.settings.deprecated !== undefined,
  }));

  const served: (ServedContract & ServedVersion)[] = [];
  for (const { contract, movedTo, routes } of plans) {
    // Which sites may call is a fact of today's deployment, whichever version they speak.
    const cors = today.settings.cors ?? contract.settings.cors;
    const sharesPath =
      listed.filter(({ basePath }) => basePath === (movedTo ?? contract.basePath)).length > 1;
    const one = await serveContract(termsOf(contract), shared, settings, {
      movedTo,
      versions: listed,
      described: () =>
        described(
          contract,
          routes.map(({ lineage }) => lineage),
        ),
      sharesPath,
      cors:
        cors && corsAcross(createCors(cors), (request): Operation[] => board.operationsFor(request), ends),
      routes: routes.map(({ operation, lineage }) => {
        const handler = lineage.isGone
          ? lineage.handler
          : handlerFor(settings.handlers, lineage.end.operation.id);
        const isOlder = handler && contract !== today;
        return { operation, handler, bridge: isOlder ? bridgeOf(lineage, handler) : undefined };
      }),
    });
    served.push({ ...one, version: contract.version });
  }
  const board = createSwitchboard(served);
  const everyOperation = served.flatMap((each) => each.operations);
  return { ...board.newest.service, respond: mount(board, everyOperation, settings), drain: board.drain };
}
