import { METHODS } from "../read/operations.js";

/**
 * What stands at a place in a document. `data` is anything at all, in which a `$ref` is just a key;
 * `extension` is the value of a key that OpenAPI does not define; `count` is a whole number from 0.
 */
export type Shape =
  | "string"
  | "boolean"
  | "number"
  | "count"
  | "data"
  | "extension"
  | Kind
  | { readonly list: Shape }
  | { readonly map: Shape };

/** The kinds of object that OpenAPI defines. */
export type Kind =
  | "document"
  | "info"
  | "contact"
  | "license"
  | "server"
  | "server variable"
  | "tag"
  | "external docs"
  | "components"
  | "paths"
  | "path item"
  | "operation"
  | "parameter"
  | "header"
  | "request body"
  | "responses"
  | "response"
  | "media type"
  | "encoding"
  | "callback"
  | "example"
  | "link"
  | "security scheme"
  | "flows"
  | "flow"
  | "schema"
  | "discriminator"
  | "xml";

export interface Grammar {
  readonly fields: ReadonlyMap<string, Shape>;
  /** The shape of every other key that is no extension. */
  readonly rest?: Shape;
}

/** The kinds that a `$ref` may stand for, and the section of `components` that holds them. */
export const SECTIONS: ReadonlyMap<Shape, string> = new Map<Kind, string>([
  ["schema", "schemas"],
  ["response", "responses"],
  ["parameter", "parameters"],
  ["example", "examples"],
  ["request body", "requestBodies"],
  ["header", "headers"],
  ["security scheme", "securitySchemes"],
  ["link", "links"],
  ["callback", "callbacks"],
  ["path item", "pathItems"],
]);

type Fields = Record<string, Shape>;

const all = (shape: Shape, names: string): Fields =>
  Object.fromEntries(names.split(" ").map((name) => [name, shape]));

function object(...groups: Fields[]): Grammar {
  return { fields: new Map(groups.flatMap(Object.entries)) };
}

const servers: Fields = { servers: { list: "server" } };
const security: Fields = { security: { list: { map: { list: "string" } } } };
const externalDocs: Fields = { externalDocs: "external docs" };
const content: Fields = { content: { map: "media type" } };
const headers: Fields = { headers: { map: "header" } };
const parameters: Fields = { parameters: { list: "parameter" } };
const examples: Fields = { example: "data", examples: { map: "example" } };
const serialisation: Fields = { style: "string", ...all("boolean", "explode allowReserved") };
const encodings: Fields = {
  encoding: { map: "encoding" },
  prefixEncoding: { list: "encoding" },
  itemEncoding: "encoding",
};
const header: Fields = {
  description: "string",
  schema: "schema",
  ...all("boolean", "required deprecated allowEmptyValue"),
  ...serialisation,
  ...examples,
  ...content,
};

/** The fields of OpenAPI 3.0, 3.1 and 3.2 together. The loader finds `$ref`s by it, and lint checks against it. */
export const GRAMMAR: Readonly<Record<Kind, Grammar>> = {
  document: object(all("string", "openapi $self jsonSchemaDialect"), servers, security, externalDocs, {
    info: "info",
    paths: "paths",
    webhooks: { map: "path item" },
    components: "components",
    tags: { list: "tag" },
  }),
  info: object(all("string", "title summary description termsOfService version"), {
    contact: "contact",
    license: "license",
  }),
  contact: object(all("string", "name url email")),
  license: object(all("string", "name identifier url")),
  server: object(all("string", "url description name"), { variables: { map: "server variable" } }),
  "server variable": object(all("string", "default description"), { enum: { list: "string" } }),
  tag: object(all("string", "name summary description parent kind"), externalDocs),
  "external docs": object(all("string", "description url")),
  components: object(Object.fromEntries([...SECTIONS].map(([kind, section]) => [section, { map: kind }])), {
    mediaTypes: { map: "media type" },
  }),
  paths: { ...object(), rest: "path item" },
  "path item": object(all("string", "summary description"), all("operation", METHODS.join(" ")), {
    ...servers,
    ...parameters,
    additionalOperations: { map: "operation" },
  }),
  operation: object(all("string", "summary description operationId"), externalDocs, servers, security, {
    ...parameters,
    tags: { list: "string" },
    requestBody: "request body",
    responses: "responses",
    callbacks: { map: "callback" },
    deprecated: "boolean",
  }),
  parameter: object(all("string", "name in"), header),
  header: object(header),
  "request body": object({ description: "string", required: "boolean" }, content),
  responses: { ...object(), rest: "response" },
  response: object(all("string", "summary description"), headers, content, { links: { map: "link" } }),
  "media type": object({ description: "string" }, all("schema", "schema itemSchema"), examples, encodings),
  encoding: object({ contentType: "string" }, headers, serialisation, encodings),
  callback: { ...object(), rest: "path item" },
  example: object(
    all("string", "summary description externalValue serializedValue"),
    all("data", "value dataValue"),
  ),
  link: object(all("string", "operationRef operationId description"), {
    parameters: { map: "data" },
    requestBody: "data",
    server: "server",
  }),
  "security scheme": object(
    all("string", "type description name in scheme bearerFormat openIdConnectUrl oauth2MetadataUrl"),
    { flows: "flows", deprecated: "boolean" },
  ),
  flows: object(all("flow", "implicit password clientCredentials authorizationCode deviceAuthorization")),
  flow: object(all("string", "authorizationUrl deviceAuthorizationUrl tokenUrl refreshUrl"), {
    scopes: { map: "string" },
  }),
  schema: object(
    all("string", "title description format pattern contentEncoding contentMediaType"),
    all("string", "$id $schema $anchor $dynamicRef $dynamicAnchor $comment"),
    all("boolean", "nullable readOnly writeOnly deprecated uniqueItems"),
    all("number", "minimum maximum multipleOf"),
    all("count", "minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains"),
    // The shape of `type` and of the exclusive bounds depends on the dialect.
    all("data", "type exclusiveMinimum exclusiveMaximum const default example $vocabulary"),
    all({ list: "data" }, "enum examples"),
    all("schema", "items not if then else contains propertyNames contentSchema"),
    all("schema", "additionalProperties unevaluatedProperties unevaluatedItems"),
    all({ list: "schema" }, "allOf anyOf oneOf prefixItems"),
    all({ map: "schema" }, "properties patternProperties dependentSchemas $defs definitions"),
    { required: { list: "string" }, dependentRequired: { map: { list: "string" } } },
    { discriminator: "discriminator", xml: "xml" },
    externalDocs,
  ),
  discriminator: object(all("string", "propertyName defaultMapping"), { mapping: { map: "string" } }),
  xml: object(all("string", "name namespace prefix nodeType"), all("boolean", "attribute wrapped")),
};

export function isKind(shape: Shape): shape is Kind {
  return typeof shape === "string" && Object.hasOwn(GRAMMAR, shape);
}

export function isList(shape: Shape): shape is { readonly list: Shape } {
  return typeof shape === "object" && "list" in shape;
}
