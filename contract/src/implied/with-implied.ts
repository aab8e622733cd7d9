import { asArray, asObject, isObject, type JsonObject, type JsonPath, valueAt } from "../json.js";
import type { Contract, OpenApiDocument, Operation, Response } from "../model.js";
import { formatPointer } from "../refs.js";
import { errorMediaType, errorResponseFor, offersProblem } from "../refusals.js";
import {
  IMPLIED,
  idempotencyKeyParameter,
  RATE_LIMIT_HEADERS,
  REFUSALS,
  REPLAY_HEADERS,
} from "./components.js";
import { errorSchema } from "./error-schema.js";

type Refusal = keyof typeof REFUSALS;
type HeaderSet = Readonly<Record<string, JsonObject>>;

const REFUSAL_NAMES: Readonly<Record<Refusal, string>> = {
  400: "BadRequest",
  401: "Unauthenticated",
  403: "Forbidden",
  409: "Conflict",
  422: "ValidationFailed",
  429: "RateLimited",
};

/**
 * The document with what its policies imply: refusals, the `Idempotency-Key` parameter, response headers, and a whole
 * version's deprecation on each operation. What the designer wrote wins, and a `4XX` or `default` response gives the
 * refusals their body. The input is left as it is, and a second application changes nothing.
 */
export function withImplied(contract: Contract): OpenApiDocument {
  const { settings } = contract;
  const draft = createDraft(contract.document);
  const { component } = draft;
  const headerRefs = (headers: HeaderSet): JsonObject =>
    Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name, component("headers", name, value)]),
    );
  const refusal = (operation: Operation, status: Refusal): JsonObject => {
    const { description, headers } = REFUSALS[status];
    const cover = errorResponseFor(operation, status);
    if (cover && (settings.errors !== "problem" || offersProblem(cover))) {
      const all = { ...asObject(cover.definition.headers), ...headerRefs(missingFrom(cover, headers)) };
      const { content } = cover.definition;
      return { description, ...(Object.keys(all).length > 0 && { headers: all }), content, [IMPLIED]: true };
    }
    return component("responses", REFUSAL_NAMES[status], {
      description,
      ...(Object.keys(headers).length > 0 && { headers: headerRefs(headers) }),
      content: {
        [errorMediaType(settings)]: { schema: component("schemas", "ErrorBody", errorSchema(settings)) },
      },
      [IMPLIED]: true,
    });
  };

  for (const operation of governed(contract)) {
    const { at, idempotency, parameters, responses, buckets } = operation;
    if (idempotency && !parameters.some((each) => each.in === "header" && each.name === "idempotency-key")) {
      const written = asArray(operation.definition.parameters);
      draft.edit(at).parameters = [...written, idempotencyKeyParameter(idempotency === "required")];
    }
    if (settings.deprecated) draft.edit(at).deprecated = true;
    if (settings.sunset && operation.sunset === settings.sunset)
      draft.edit(at)["x-sunset"] = valueAt(contract.document, ["x-specbound", "sunset"]);
    for (const status of unwrittenRefusals(operation))
      draft.edit([...at, "responses"])[status] = refusal(operation, status);
    const headers = { ...(buckets.length > 0 && RATE_LIMIT_HEADERS), ...(idempotency && REPLAY_HEADERS) };
    for (const response of responses.filter(({ status }) => /^[23]/.test(status))) {
      const missing = missingFrom(response, headers);
      if (Object.keys(missing).length > 0)
        Object.assign(draft.edit([...response.at, "headers"]), headerRefs(missing));
    }
  }
  return draft.root;
}

/** What `withImplied` gave, with our error schema even if the designer's stands in each refusal: programs import its type. */
export function withErrorBody(contract: Contract, implied: OpenApiDocument): OpenApiDocument {
  const draft = createDraft(implied);
  if (governed(contract).some((each) => unwrittenRefusals(each).length > 0))
    draft.component("schemas", "ErrorBody", errorSchema(contract.settings));
  return draft.root;
}

/** A document that uses none of our extensions describes some other server, whose refusals we do not know. */
function governed({ document, operations }: Contract): readonly Operation[] {
  return document["x-specbound"] !== undefined || operations.some(hasPolicy) ? operations : [];
}

function unwrittenRefusals(operation: Operation): Refusal[] {
  return refusalsOf(operation).filter(
    (each) => !operation.responses.some(({ status }) => status === String(each)),
  );
}

function missingFrom(response: Response, headers: HeaderSet): HeaderSet {
  const written = response.headers.map(({ name }) => name);
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !written.includes(name.toLowerCase())),
  );
}

function hasPolicy({ security, idempotency }: Operation): boolean {
  return idempotency !== undefined || security.some(({ schemes }) => schemes.some(({ auth }) => auth));
}

function refusalsOf({ security, idempotency, parameters, requestBody, buckets }: Operation): Refusal[] {
  const methods = security.flatMap(({ schemes }) => schemes.map(({ auth }) => auth));
  const applies: [Refusal, boolean][] = [
    [400, idempotency === "required"],
    [401, methods.length > 0],
    [403, methods.includes("api-key") || security.some(({ scopes }) => scopes.length > 0)],
    [409, idempotency !== undefined || methods.includes("signed-request")],
    [422, idempotency !== undefined || parameters.length > 0 || requestBody !== undefined],
    [429, buckets.length > 0],
  ];
  return applies.filter(([, yes]) => yes).map(([status]) => status);
}

type Editable = Record<string | number, unknown>;

/** A document that is copied on write. */
interface Draft {
  readonly root: JsonObject;
  /** The object at a path, copied once, and made if it is missing. */
  edit(path: JsonPath): Editable;
  /** Adds a component once, under a name that the designer has not taken, and refers to it. */
  component(kind: string, wanted: string, value: JsonObject): JsonObject;
}

function createDraft(original: JsonObject): Draft {
  const root: Editable = { ...original };
  const copies = new Set<unknown>();
  const edit = (path: JsonPath): Editable =>
    path.reduce<Editable>((parent, key) => {
      const child = parent[key];
      const copy: Editable = isObject(child) && copies.has(child) ? child : { ...asObject(child) };
      copies.add(copy);
      parent[key] = copy;
      return copy;
    }, root);
  const component = (kind: string, wanted: string, value: JsonObject): JsonObject => {
    const taken = asObject(valueAt(root, ["components", kind]));
    let name = wanted;
    while (taken[name] !== undefined && valueAt(taken, [name, IMPLIED]) !== true) name = `Specbound${name}`;
    if (taken[name] === undefined) edit(["components", kind])[name] = value;
    return { $ref: formatPointer(["components", kind, name]) };
  };
  return { root, edit, component };
}
