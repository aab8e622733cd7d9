import { InputError, type ReadVersion } from "@specbound/contract";
import type { Background } from "../../core/background.js";
import type { RuntimeDb } from "../../stores/database/database.js";
import { createDeliveries } from "./deliveries.js";
import { type Counts, createDispatch, type Dependencies } from "./dispatch.js";
import { createEndpoints } from "./endpoints.js";
import { enqueue } from "./enqueue.js";
import { createEventVersions } from "./event-versions.js";
import { createGuard } from "./guard.js";
import type { WebhookOptions } from "./options.js";
import { type Backlog, readBacklog } from "./queue.js";
import { deleteExpired } from "./retention.js";
import type { Audience, Webhooks } from "./types.js";

/** Where an event is written. */
export interface Outbox {
  db(): RuntimeDb;
  /** The open transactions that `db` cannot join. */
  byHand(): RuntimeDb[];
  afterCommit(effect: () => void): void;
}

export interface WebhookFeature {
  readonly api: Webhooks;
  emit(outbox: Outbox, audience: Audience, event: unknown): Promise<{ id: string }>;
  readonly counts: Readonly<Counts>;
  backlog(): Promise<Backlog>;
  /** Once the database is open. */
  start(): void;
  stop(): Promise<void>;
}

interface Settings extends WebhookOptions {
  readonly stripUndeclared: boolean | undefined;
  readonly hasEncryptionKey: boolean;
}

const SWEEP_MS = 60_000;

export function createWebhooks(
  served: readonly ReadVersion[],
  stores: Dependencies & { readonly background: Background },
  settings: Settings,
): WebhookFeature {
  if (!settings.hasEncryptionKey)
    throw new InputError(
      "webhooks needs the encryptionKey option: endpoints' secrets are stored encrypted. Make one with: openssl rand -base64 32",
    );
  const { database, background, log, now } = stores;
  const versions = createEventVersions(served, settings.stripUndeclared);
  const { types, write } = versions.today;
  const emittedUnder = served.length > 1 ? versions.today.version : null;
  if (types.length === 0)
    log.warn(
      'The webhooks option is set, but the spec has no event to emit: an entry of "webhooks" must be a POST of JSON whose "type" has its name as a constant',
    );
  const guard = createGuard(settings.allowAddresses);
  const dispatch = createDispatch(stores, guard, versions, settings);
  const wake = (endpointId: string): void => database.afterCommit(() => dispatch.wake(endpointId));
  const surrounding: Outbox = {
    db: () => database.db,
    byHand: database.byHand,
    afterCommit: database.afterCommit,
  };

  const emit: WebhookFeature["emit"] = async (outbox, audience, event) => {
    const [db = outbox.db(), another] = outbox.byHand();
    if (another)
      throw new Error(
        "emit cannot tell which of this request's open transactions it belongs to. Begin them with a callback, as in db.transaction().execute(…).",
      );
    const { id, endpointIds } = await enqueue(db, audience, write(event), new Date(now()), emittedUnder);
    outbox.afterCommit(() => endpointIds.forEach(dispatch.wake));
    return { id };
  };

  return {
    api: {
      enabled: true,
      types,
      emit: (audience, event) => emit(surrounding, audience, event),
      endpoints: createEndpoints({ ...stores, guard, versions, wake }),
      deliveries: createDeliveries({ ...stores, guard, versions, wake }),
      deliverDue: dispatch.deliverDue,
    },
    emit,
    counts: dispatch.counts,
    backlog: () => readBacklog(database.system, new Date(now())),
    start() {
      background.every(SWEEP_MS, "Deleting expired webhook events", () =>
        deleteExpired(database.system, now()),
      );
      if (settings.deliver !== false) dispatch.start();
    },
    async stop() {
      await dispatch.stop();
      guard.close();
    },
  };
}
