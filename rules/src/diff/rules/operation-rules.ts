import { type DiffRule, RETIRE } from "./rule.js";

const breaking = (description: string, alternative: string): DiffRule => ({
  severity: "breaking",
  description,
  alternative,
});
const warning = (description: string, alternative: string): DiffRule => ({
  severity: "warning",
  description,
  alternative,
});
const info = (description: string): DiffRule => ({ severity: "info", description });

const KEEP_LIMIT = "Keep the limit in the spec, and hold back single tenants or keys with an override.";

export const OPERATION_RULES = {
  "operation-added": info("An operation is new."),
  "operation-removed": breaking("An operation is gone.", RETIRE),
  "operation-moved": breaking(
    "An operation id stands for another method or path.",
    "Add the new route as an operation of its own, and deprecate the old one.",
  ),
  "operation-shadowed": warning(
    "A new path has literal text where an older one has a parameter that accepts that text.",
    "Check that no resource has that id, or choose a path that the parameter cannot match.",
  ),
  "operation-deprecated": info("An operation is newly deprecated."),
  "sunset-too-soon": breaking(
    "An `x-sunset` date is already past when it is announced. One that is brought forward but still to come is a warning.",
    "Keep the announced date, or give one that leaves clients time to move.",
  ),
  "base-path-changed": breaking(
    "The path of the first server URL is no longer served.",
    "Keep serving the old base path, as a frozen version or a spec of its own.",
  ),
  "version-deprecated": info("A whole version is newly deprecated."),
  "version-removed": breaking(
    "A frozen version is no longer served.",
    "Keep it, with `deprecated` and a `sunset` date under its `x-specbound`, and remove it after that date.",
  ),
  "version-unserved": breaking(
    "No version that is served answers the `Api-Version` that the base's SDK sends.",
    "Freeze the base with `specbound freeze --from GIT-REF`, or stay within its major version.",
  ),
  "version-not-frozen": warning(
    "A new major version answers at the base's URL, so its breaks reach deployed clients.",
    "Keep serving the base: freeze it with `specbound freeze --from GIT-REF`.",
  ),
  "server-removed": warning(
    "A server URL is gone, though the base path stays.",
    "Keep the old address answering until clients have moved.",
  ),
  "webhook-added": info("A webhook or callback is new."),
  "webhook-removed": breaking("A webhook or callback is no longer sent.", RETIRE),
  "callback-url-changed": breaking(
    "A callback goes to the address of another expression.",
    "Keep the old callback, and add the new one beside it.",
  ),
  "webhook-security-changed": breaking(
    "A webhook or callback may come without the credentials that receivers check.",
    "Keep sending the old credentials together with the new ones.",
  ),
};

export const POLICY_RULES = {
  "security-added": breaking(
    "A public operation needs credentials.",
    "Keep `{}` among the alternatives of `security`, and serve what is private from a new operation.",
  ),
  "security-removed": warning(
    "An operation that needed credentials is public.",
    "If that is not meant, take `security: []` or `{}` away.",
  ),
  "security-alternative-added": info("There is a further way to sign in."),
  "security-alternative-removed": breaking(
    "A way to sign in is gone.",
    "Keep the old entry in `security`, and list the new one beside it.",
  ),
  "security-scheme-demanded": breaking(
    "A way to sign in needs a further credential.",
    "List the new scheme as an entry of its own in `security`, which makes it an alternative.",
  ),
  "security-scheme-changed": breaking(
    "A scheme has another carrier, `x-auth`, OAuth flow or endpoint.",
    "Leave the scheme as it was, and offer a new one as an alternative.",
  ),
  "scope-added": breaking(
    "An operation needs a further scope, in `x-scopes` or in `security`.",
    "Keep an entry with the old scopes in `security` until every credential has the new one.",
  ),
  "scope-removed": info("An operation needs fewer scopes."),
  "rate-limit-added": breaking(
    "An operation is charged to a further bucket that can run out first.",
    KEEP_LIMIT,
  ),
  "rate-limit-tightened": breaking(
    "A bucket has a lower limit, a longer window, or a `per` that counts more callers together.",
    KEEP_LIMIT,
  ),
  "rate-limit-shared": breaking(
    "An operation shares its bucket with operations that were counted apart.",
    "Keep a bucket of its own for it.",
  ),
  "rate-limit-relaxed": info("A bucket allows more, or no longer applies."),
  "idempotency-became-required": breaking(
    "An operation refuses requests without an `Idempotency-Key`.",
    "Use `x-idempotency: optional`.",
  ),
  "idempotency-removed": breaking(
    "An `Idempotency-Key` no longer keeps a retry from running twice.",
    "Use `x-idempotency: optional`.",
  ),
  "idempotency-became-optional": info("An `Idempotency-Key` is newly honoured, or no longer demanded."),
  "pagination-added": info("An operation has `x-pagination`, or a further field in it."),
  "pagination-changed": breaking(
    "`x-pagination` has another type or parameter, or reads other fields, than installed SDKs follow.",
    "Keep the old way of paging, and add an operation with the new one.",
  ),
  "publishable-added": info("Publishable keys may call an operation."),
  "publishable-removed": breaking(
    "Publishable keys may no longer call an operation.",
    "Keep `x-publishable`, and serve what is private from a new operation.",
  ),
  "mcp-tool-added": info("An operation is an MCP tool."),
  "mcp-tool-removed": breaking(
    "An MCP tool is gone, or has another name.",
    "Keep `x-mcp` and the operation id, which names the tool.",
  ),
  "cors-origin-added": info("Browsers may call from a further origin."),
  "cors-origin-removed": breaking(
    "Browsers may no longer call from an origin.",
    "Keep the origin in `x-specbound.cors.origins` until no page there calls the API.",
  ),
  "cors-credentials-removed": breaking(
    "Browsers may no longer send cookies from other origins.",
    "Keep `credentials: true`.",
  ),
  "cors-header-added": info("Browsers may send a further header from other origins."),
  "cors-header-removed": breaking(
    "Browsers may no longer send a header from other origins.",
    "Keep the header in `x-specbound.cors.headers` until no page sends it.",
  ),
  "error-format-changed": breaking(
    "`x-specbound.errors` is switched, and with it the media type and members of every error.",
    "Keep the format, and switch it in a new version of the API.",
  ),
  "extension-changed": warning(
    "One of the API's own extensions has another value, whose effect the diff cannot know.",
    "Check that its policy still lets in every request that it did.",
  ),
};

export const SDK_RULES = {
  "sdk-operation-id-changed": breaking(
    "An operation id is renamed or gone, and with it the SDK's method.",
    "Keep the id, and put the better name in `summary`.",
  ),
  "sdk-operation-id-added": warning(
    "An operation has its first id, which replaces the method name made from its path.",
    "Give every operation an id before the SDK is first released.",
  ),
  "sdk-path-parameter-renamed": breaking(
    "A path parameter has another name. The URL is the same, but the SDK's argument is not.",
    "Keep the name, and put the better one in its description.",
  ),
  "sdk-parameter-removed": breaking(
    "A query or header parameter is gone, or moved into or out of an exploded object. Requests with it still pass, but code that names it stops compiling.",
    RETIRE,
  ),
  "sdk-pagination-removed": breaking(
    "An operation lost `x-pagination`, so `for await` over its call stops compiling.",
    "Keep `x-pagination`.",
  ),
  "sdk-unused-schema-changed": breaking(
    "A schema that no operation uses has changed so that code which reads its type stops compiling.",
    "Keep the old properties and types, and add the new ones beside them.",
  ),
  "sdk-type-renamed": warning(
    "A schema in `components` is renamed or gone, and with it a type that the SDK exports.",
    "Keep the old name as a `$ref` to the new one.",
  ),
};

export type PlainRuleId = keyof (typeof OPERATION_RULES & typeof POLICY_RULES & typeof SDK_RULES);
