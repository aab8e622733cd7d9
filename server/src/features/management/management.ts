import { type Contract, onlyReads, readContract } from "@specbound/contract";
import { ApiError } from "../../core/api-error.js";
import type { Authenticator } from "../../core/credential.js";
import type { Around, Endpoint } from "../../core/dispatcher.js";
import type { RawRequest } from "../../core/message.js";
import { isCrossSite } from "../../core/same-origin.js";
import { consoleEndpoints } from "./console-files.js";
import { type Handlers, spec } from "./generated/server.js";
import { auditHandlers } from "./handlers/audit.js";
import { deliveryHandlers } from "./handlers/deliveries.js";
import { keyHandlers } from "./handlers/keys.js";
import { limitHandlers } from "./handlers/limits.js";
import type { Managed, Tables } from "./handlers/managed.js";
import { requestHandlers } from "./handlers/requests.js";
import { sessionHandlers } from "./handlers/session.js";
import { usageHandlers } from "./handlers/usage.js";
import { webhookAccess } from "./handlers/webhook-access.js";
import { webhookHandlers } from "./handlers/webhooks.js";
import { credentialOf, type ManagementUser } from "./user.js";

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": [
    "default-src 'none'",
    ...["script", "style", "font", "img", "connect"].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join("; "),
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

function handlersFor(managed: Managed): Handlers<Tables> {
  const access = webhookAccess(managed);
  return {
    ...sessionHandlers(managed, access),
    ...webhookHandlers(managed, access),
    ...deliveryHandlers(managed, access),
    ...keyHandlers(managed),
    ...limitHandlers(managed),
    ...requestHandlers(managed),
    ...usageHandlers(managed),
    ...auditHandlers(access),
  };
}

/** Its server is relative, because Express may have mounted the management API anywhere. */
function contractEndpoint(path: string): Endpoint {
  const body = JSON.stringify({ ...spec, servers: [{ url: "." }] });
  return {
    method: "GET",
    path,
    answer: () => ({ status: 200, headers: { "content-type": "application/json" }, body }),
  };
}

export interface Management {
  readonly contract: Contract;
  readonly basePath: string;
  readonly handlers: Handlers<Tables>;
  readonly authenticators: Readonly<Record<string, Authenticator>>;
  endpoints(): Promise<Endpoint[]>;
  readonly around: Around;
}

/** The management API and the console under `path`, as the settings of a service. */
export function management(
  managed: Managed,
  path: string,
  user: (request: RawRequest) => ManagementUser | undefined | Promise<ManagementUser | undefined>,
): Management {
  const basePath = `/${path}/`.replace(/\/+/g, "/").slice(0, -1);
  const session: Authenticator = async (request, operation) => {
    if (!onlyReads(operation) && isCrossSite(request.headers, request.authority))
      throw new ApiError("CROSS_SITE_REQUEST", "Changes must come from the console's own origin.", {
        status: 403,
      });
    const found = await user(request);
    if (!found) throw new ApiError("UNAUTHENTICATED", "Sign in first.");
    return credentialOf(found);
  };
  return {
    contract: readContract(spec),
    basePath: `${basePath}/api`,
    handlers: handlersFor(managed),
    authenticators: { session },
    endpoints: async () => [
      contractEndpoint(`${basePath}/api/openapi.json`),
      ...(await consoleEndpoints(basePath)),
    ],
    around(call, _route, proceed) {
      Object.assign(call.responseHeaders, HEADERS);
      return proceed();
    },
  };
}
