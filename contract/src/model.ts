import type { Pagination } from "./extensions/pagination.js";
import type { Bucket, Settings } from "./extensions/settings.js";
import type { Sunset } from "./extensions/sunset.js";
import type { JsonObject, JsonPath } from "./json.js";

/** A self-contained OpenAPI 3 document: every `$ref` is a pointer into it. */
export type OpenApiDocument = JsonObject;

/** A schema as the designer wrote it, in the document's dialect and with its `$ref`s in place. */
export type Schema = boolean | JsonObject;

/** 3.2 documents use the schema dialect of 3.1. */
export type Dialect = "3.0" | "3.1";

export type ParameterLocation = "path" | "query" | "header" | "cookie";

/** Every part knows its own object (`definition`) and where that stands once `$ref`s are followed (`at`). */
interface Part {
  readonly definition: JsonObject;
  readonly at: JsonPath;
}

/** A parameter or a response header. */
export interface Parameter extends Part {
  /** Lower case for headers. */
  readonly name: string;
  /** A header's name as the spec has it, if that is not lower case. */
  readonly spelling?: string;
  readonly in: ParameterLocation;
  readonly required: boolean;
  readonly style: string;
  readonly explode: boolean;
  /** Set for a parameter that is described by `content`. */
  readonly mediaType?: string;
  readonly schema: Schema;
  readonly schemaAt: JsonPath;
}

export interface Content extends Part {
  /** As written, so it may be a range or carry parameters. */
  readonly mediaType: string;
  /** `true` where none is given. */
  readonly schema: Schema;
  readonly schemaAt: JsonPath;
}

export interface RequestBody extends Part {
  readonly required: boolean;
  readonly content: readonly Content[];
}

export interface Response extends Part {
  /** `"201"`, `"4XX"` or `"default"`. */
  readonly status: string;
  readonly headers: readonly Parameter[];
  readonly content: readonly Content[];
}

export type AuthMethod = "api-key" | "signed-request" | "internal-token" | "oauth";

export interface SecurityScheme extends Part {
  readonly name: string;
  /** The built-in check that `x-auth` names; without one the scheme needs an authenticator function. */
  readonly auth?: AuthMethod;
  /** Where the credential travels. Header names are lower case; `prefix` is `bearer`, `basic` and so on. */
  readonly carrier?: {
    readonly in: "header" | "query" | "cookie";
    readonly name: string;
    readonly prefix?: string;
  };
}

/** One way to be let in: all of its schemes, and all of its scopes. */
export interface SecurityRequirement {
  /** Empty for `{}`, which lets anonymous callers in. */
  readonly schemes: readonly SecurityScheme[];
  /** The requirement's own scopes and the operation's `x-scopes`. */
  readonly scopes: readonly string[];
  readonly at: JsonPath;
}

export interface Operation extends Part {
  /** Unique, and the handler's key: the operation id, or `label` where that is missing or already taken. */
  readonly id: string;
  readonly operationId?: string;
  /** Upper case. */
  readonly method: string;
  /** The path template, a webhook's name or a callback's expression. */
  readonly path: string;
  /** `POST /orders` */
  readonly label: string;
  /** The path of the nearest `servers` list's first URL, without a closing slash. */
  readonly basePath: string;
  /** The path item's and the operation's own, merged. */
  readonly parameters: readonly Parameter[];
  readonly requestBody?: RequestBody;
  readonly responses: readonly Response[];
  readonly callbacks: readonly Callback[];
  /** Alternatives. Empty for a public operation. */
  readonly security: readonly SecurityRequirement[];
  /** Whether a caller without credentials gets in. */
  readonly isPublic: boolean;
  /** `x-scopes` alone; each of `security` has the full list. */
  readonly scopes: readonly string[];
  /** Every bucket that a request is charged to, `default` included. */
  readonly buckets: readonly Bucket[];
  readonly idempotency?: "required" | "optional";
  readonly pagination?: Pagination;
  /** By its own mark, or because the whole version is. */
  readonly deprecated: boolean;
  /** Its own or the whole version's, whichever comes first. */
  readonly sunset?: Sunset;
  /** Whether publishable keys may call it. */
  readonly publishable: boolean;
  readonly mcp: boolean;
  /** The values of the extensions that `x-specbound.extensions` declares, by name. */
  readonly extensions: JsonObject;
}

export interface Callback {
  readonly name: string;
  readonly operation: Operation;
}

export interface Contract {
  readonly document: OpenApiDocument;
  readonly dialect: Dialect;
  readonly title: string;
  readonly version: string;
  /** The path of the first `servers` URL, without a closing slash: `/v1`, or empty. */
  readonly basePath: string;
  readonly settings: Settings;
  /** The scope catalogue, name → description: `x-specbound.scopes` and the scopes of OAuth flows. */
  readonly scopes: ReadonlyMap<string, string>;
  readonly schemes: ReadonlyMap<string, SecurityScheme>;
  readonly operations: readonly Operation[];
  readonly webhooks: readonly Operation[];
}
