import { type Contract, isObject } from "@specbound/contract";
import type { Environment } from "../core/actor.js";
import { ANY, fields, keyedBy, must, type OptionCheck, oneOf } from "../core/option-check.js";
import type { ActivityOptions } from "../features/activity/activity.js";
import type { DocsOptions } from "../features/reference/reference.js";
import { isAddressList, isSchedule, type WebhookOptions } from "../features/webhooks/options.js";
import type { OAuthOptions } from "../policies/auth/oauth.js";
import type { ApiOptions } from "./options.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

const count = must(
  `a whole number from 1 to ${LONGEST_TIMER_MS}`,
  (value) =>
    value === null || (Number.isInteger(value) && Number(value) >= 1 && Number(value) <= LONGEST_TIMER_MS),
);
export const callback = must("a function", (value) => !value || typeof value === "function");
// What an environment variable gives is text, and any text would switch these on.
const toggle = must(
  "false, and not a text, to be off",
  (value) => typeof value !== "string" || !/^(false|no|off|0)$/i.test(value),
);
const hostName = must(
  'a host name such as "api.example.com", without a scheme, port or path',
  (value) => !value || (typeof value === "string" && !/\/|:\d+$/.test(value)),
);

function both(...checks: [OptionCheck, OptionCheck]): OptionCheck {
  return (...given) => {
    for (const check of checks) check(...given);
  };
}

const issuer = fields<OAuthOptions>({
  algorithms: ANY,
  audience: ANY,
  environment: oneOf<Environment>({ live: true, test: true }),
  issuer: ANY,
  jwksUrl: ANY,
  scopeClaims: ANY,
  tenantClaim: ANY,
});

/** Told by more than the lack of `issuer`, since that very name may be the slip. */
function isByScheme(oauth: unknown): oauth is Record<string, unknown> {
  return isObject(oauth) && typeof oauth.issuer !== "string" && Object.values(oauth).some(isObject);
}

const oauth: OptionCheck = (value, place, findings) => {
  if (!isByScheme(value)) return issuer(value, place, findings);
  for (const [scheme, each] of Object.entries(value)) issuer(each, [...place, scheme], findings);
};

/** What can be checked before the spec is read. */
export const API_OPTIONS = fields<ApiOptions>({
  activity: both(
    toggle,
    fields<ActivityOptions>({ entriesPerSecond: ANY, requestDays: ANY, usageDays: ANY }),
  ),
  authenticators: ANY,
  basePath: ANY,
  databaseUrl: ANY,
  dataDir: ANY,
  dataLayer: must(
    "what fromDrizzle(db), fromPrisma(client) or fromPg(pool) returns",
    (value) => isObject(value) && typeof value.over === "function" && typeof value.rows === "function",
  ),
  deadlineMs: count,
  docs: both(toggle, fields<DocsOptions>({ sdkPackage: ANY })),
  encryptionKey: ANY,
  extensions: ANY,
  formatError: callback,
  handlers: ANY,
  health: toggle,
  host: hostName,
  internalSecret: ANY,
  isolation: ANY,
  logger: must("a pino logger or false", (value) => !value || typeof value === "object"),
  migrations: ANY,
  now: callback,
  oauth,
  partial: toggle,
  poolSize: count,
  redisPrefix: ANY,
  redisUrl: ANY,
  requestLimits: ANY,
  resolveLimits: callback,
  rowSecurity: must("true or false", (value) => typeof value === "boolean"),
  spec: ANY,
  stripUndeclared: ANY,
  tenantDomain: hostName,
  trustProxy: ANY,
  validateResponses: toggle,
  validator: ANY,
  versions: must(
    "a list such as [{ spec, adapters }], oldest first",
    (value) => Array.isArray(value) && value.every(isObject),
  ),
  webhooks: both(
    must("an object, such as {}", (value) => !value || isObject(value)),
    fields<WebhookOptions>({
      allowAddresses: must(
        'a list of addresses and subnets, such as ["127.0.0.1", "10.1.0.0/16"]',
        isAddressList,
      ),
      deliver: must("true or false", (value) => typeof value === "boolean"),
      keepAlive: must("true or false", (value) => typeof value === "boolean"),
      retrySchedule: must('a list of waits such as ["5s", "5m", "2h"], less than 30 days in all', isSchedule),
      timeoutMs: count,
    }),
  ),
});

/** The options whose keys come from the spec. A misspelt authenticator would leave the built-in check in its place. */
export function namesFrom(contracts: readonly Contract[]): OptionCheck {
  const byScheme = keyedBy(contracts.flatMap(({ schemes }) => [...schemes.keys()]));
  return (options, _place, findings) => {
    if (!isObject(options)) return;
    byScheme(options.authenticators, ["authenticators"], findings);
    if (isByScheme(options.oauth)) byScheme(options.oauth, ["oauth"], findings);
  };
}
