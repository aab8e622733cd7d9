import type { IncomingMessage } from "node:http";
import { InputError, published } from "@specbound/contract";
import { ANY, checkOptions, fields } from "../core/option-check.js";
import { keyKindsOf } from "../features/management/handlers/managed.js";
import { management } from "../features/management/management.js";
import type { ManagementUser } from "../features/management/user.js";
import { missingLogIndexes } from "../stores/database/log-indexes.js";
import { type Hosted, type HostRequest, onBothHosts } from "./both-hosts.js";
import { type Api, internalsOf } from "./create-api.js";
import { createService } from "./service.js";

export interface ManagementOptions<Request extends HostRequest = IncomingMessage> {
  /** Who is signed in, if anyone. Called on every request to the management API, with the host's own request. */
  readonly user: (request: Request) => ManagementUser | undefined | Promise<ManagementUser | undefined>;
  /** Where the console is served. Its API is at `api` below that. Default: `/console`. */
  readonly basePath?: string;
}

const OPTIONS = fields<ManagementOptions>({ basePath: ANY, user: ANY });

/**
 * The management API and the console, as a handler for Express or `node:http`. Other paths go on to `next`.
 * Its `fetch` serves the same to a web `Request`.
 *
 * @example
 * app.use(await createManagement(api, { user: (request) => sessions.get(request.headers.cookie) }));
 */
export async function createManagement<Request extends HostRequest = IncomingMessage>(
  api: Api,
  options: ManagementOptions<Request>,
): Promise<Hosted<Request>> {
  const { stores, settings, service, versions, activity, flush } = internalsOf(api);
  for (const warning of checkOptions("createManagement", options ?? {}, OPTIONS)) stores.log.warn(warning);
  if (typeof options?.user !== "function")
    throw new InputError("createManagement needs the user option: a function that says who is signed in.");
  const { user, basePath = "/console" } = options;
  const { trustProxy, deadlineMs, validateResponses, encryptionKey } = settings;
  // The console is for customers.
  const shown = published(service.contract);
  const keyKinds = keyKindsOf(shown, Boolean(encryptionKey?.length));
  const older = versions.slice(0, -1).map(({ contract }) => published(contract));
  const managed = { api, contract: shown, versions: [...older, shown], activity, keyKinds, now: stores.now };
  // The host below is the one whose request `user` takes.
  const { contract, ...own } = management(managed, basePath, ({ original }) => user(original as Request));

  await stores.database.open();
  const indexes = await missingLogIndexes(stores.database.system);
  if (indexes.length > 0)
    stores.log.warn(
      { indexes },
      "The console's filters scan the request log. Run `specbound migrate` to index it",
    );
  const { respond } = await createService(
    contract,
    // A tenant's overrides and `resolveLimits` are about the managed API's buckets.
    { ...stores, allowanceOf: async () => new Map() },
    { ...own, deadlineMs, validateResponses },
  );
  return onBothHosts(respond, { trustProxy, log: stores.log, flush });
}
