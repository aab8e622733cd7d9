import type { Dispatcher, Endpoint } from "./dispatcher.js";
import type { RawRequest } from "./message.js";
import { movedPaths } from "./moved-paths.js";
import type { Responder } from "./responder.js";
import { subdomainOf } from "./subdomain.js";

export interface MountOptions {
  /** The host name that the API answers on, beside the subdomains of `tenantDomain`. Default: any. */
  readonly host?: string;
  readonly tenantDomain?: string;
  readonly partial?: boolean;
}

/** Decides which requests are the API's, and which go on to whatever stands behind it. */
export function mount(
  dispatcher: Pick<Dispatcher, "find" | "dispatch">,
  operations: readonly Endpoint[],
  options: MountOptions,
): Responder {
  const host = options.host?.toLowerCase();
  const tenantDomain = options.tenantDomain?.toLowerCase();
  const isOurs = (request: RawRequest): boolean =>
    host === undefined ||
    request.host === host ||
    (tenantDomain !== undefined && subdomainOf(request.host, tenantDomain) !== undefined);
  const reachesMoved = options.partial ? movedPaths(operations) : undefined;

  return (request, outlet, canPass) => {
    if (!isOurs(request)) return canPass ? undefined : dispatcher.dispatch(request, undefined, outlet);
    const match = dispatcher.find(request);
    const exact = match && "value" in match ? match.value : undefined;
    const handled = reachesMoved ? (exact && !exact.passOn) || reachesMoved(request, exact) : match;
    return canPass && !handled ? undefined : dispatcher.dispatch(request, match, outlet);
  };
}
