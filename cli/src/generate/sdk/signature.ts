import {
  type BodyChoice,
  type Operation,
  PARAMETER_GROUPS,
  possiblePartsAt,
  requestChoice,
  requestOffers,
} from "@specbound/contract";
import { givenHeaders } from "../header-types.js";
import { parametersIn } from "../operation-parts.js";
import { inParentheses } from "../source-text.js";
import type { Catalogue, TypeModule } from "../types/catalogue.js";
import { describe } from "../types/describe.js";
import { printType, type View } from "../types/print.js";
import { atom, object, type Property, STRING, type Type, UNKNOWN, union } from "../types/type.js";
import type { CoreImports } from "./core-imports.js";
import { isRaw } from "./request-body.js";
import { bodiesByStatus, resultType, streamedType } from "./result-types.js";
import { isSupplied } from "./security.js";
import { successes } from "./successes.js";

const SIGNATURE_WIDTH = 84;
const BLOB = atom("Blob");

const RAW = union([STRING, BLOB, atom("Uint8Array"), atom("ArrayBuffer")]);

/** A method's type as `client.ts` writes it. What needs a name is declared in `types`, after `name`. */
export function signature(
  catalogue: Catalogue,
  types: TypeModule,
  imports: CoreImports,
  operation: Operation,
  name: string,
): string {
  const view: View = { ...types.response, nameOf: (each) => imports.schemaType(types.response.nameOf(each)) };
  const declared = (suffix: string, type: Type, direction: View): string =>
    imports.schemaType(types.declare(`${name} ${suffix}`, type, direction));
  const named = (suffix: string, type: Type): string => {
    const printed = printType(type, view);
    return printed.includes("\n") ? declared(suffix, type, types.response) : printed;
  };

  const params = paramsOf(catalogue, operation);
  const paramsType =
    params.length > 0 ? declared("Params", object(params), types.request) : "Record<string, never>";
  const mark = params.some(({ required }) => required) ? "" : "?";
  const others = otherBodies(catalogue, operation).map((type, index) =>
    declared(
      `Params ${index + 2}`,
      object(params.map((each) => (each.name === "body" ? { ...each, type } : each))),
      types.request,
    ),
  );

  const result = named("Result", resultType(catalogue, operation));
  const item = operation.pagination ? itemType(catalogue, operation) : streamedType(catalogue, operation);
  const bodies = bodiesByStatus(catalogue, operation, types.response);
  const kind = operation.pagination ? "type PagedCall" : item ? "type StreamCall" : "type ApiCall";
  const plain = `${imports.use(kind)}<${result}${item ? `, ${named("Item", item)}` : ""}>`;
  const call =
    bodies.length > 0
      ? `${imports.use("type WithResponses")}<${plain}, ${declared("Responses", object(bodies), types.response)}>`
      : plain;
  const parameters = [
    `params${mark}: ${[paramsType, ...others].join(" | ")}`,
    `options?: ${imports.use("type CallOptions")}`,
  ];
  const method = `${inParentheses(parameters, SIGNATURE_WIDTH - call.length)} => ${call}`;
  return kind === "type StreamCall" ? `${imports.use("type StreamMethod")}<${method}>` : method;
}

function paramsOf(catalogue: Catalogue, operation: Operation): Property[] {
  const groups = PARAMETER_GROUPS.flatMap(([name, location]): Property[] => {
    const properties = parametersIn(catalogue, operation, location).map((each) =>
      isSupplied(operation, location, each.name) ? { ...each, required: false } : each,
    );
    const required = properties.some((each) => each.required);
    const type = location === "header" ? givenHeaders(properties, operation.parameters) : object(properties);
    return properties.length > 0 ? [{ name, type, required }] : [];
  });
  const choice = requestChoice(catalogue.reader, operation);
  if (!choice) return groups;
  const body = bodyType(catalogue, choice);
  const { required = false, definition } = operation.requestBody ?? {};
  return [...groups, { name: "body", type: body, required, doc: describe(definition) }];
}

function bodyType({ typeOf }: Catalogue, choice: BodyChoice): Type {
  return isRaw(choice) ? RAW : typeOf(choice.content.schema);
}

/** What the other media types on offer take. The type of the usual parameters stays free of it. */
function otherBodies(catalogue: Catalogue, operation: Operation): Type[] {
  const choice = requestChoice(catalogue.reader, operation);
  if (!choice) return [];
  const keyOf = (offer: BodyChoice): string => (isRaw(offer) ? "" : JSON.stringify(offer.content.schema));
  // One without a schema would let every mistake through.
  const offers = requestOffers(catalogue.reader, operation).filter(
    (offer) => keyOf(offer) !== keyOf(choice) && bodyType(catalogue, offer) !== UNKNOWN,
  );
  return [...new Map(offers.map((offer) => [keyOf(offer), bodyType(catalogue, offer)])).values()];
}

function itemType({ reader, typeOf }: Catalogue, operation: Operation): Type {
  const path = operation.pagination?.items?.split(".") ?? [];
  const items = successes(reader, operation)
    .flatMap(({ asked }) => asked)
    .flatMap(({ content }) => possiblePartsAt(reader, content.schema, path))
    .flatMap((part) => (part.items === undefined ? [] : [typeOf(part.items)]))
    // A shared page schema leaves its items open, and each list narrows them.
    .filter(
      (type) =>
        type !== UNKNOWN &&
        !(type.kind === "object" && type.properties.length === 0 && type.others === UNKNOWN),
    );
  return items.length > 0 ? union(items) : UNKNOWN;
}
