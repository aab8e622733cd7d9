import { type Contract, ERROR_STATUS, isImplied } from "@specbound/contract";
import { quote } from "../source-text.js";
import { listedValues, possibleFacetsOf, schemasAt } from "../types/facets.js";
import { atom, type Type, union } from "../types/type.js";

/**
 * The type of `ApiError.code`: the runtime's codes if it serves this API, and those that the spec's error
 * responses list. It takes any other string too, unless every error response has a known list.
 */
export function errorCodeType(contract: Contract): Type {
  const failures = contract.operations
    .flatMap(({ responses }) => responses)
    .filter(({ status }) => !/^[123]/.test(status));
  const isOurs = failures.some(isImplied) || contract.document["x-specbound"] !== undefined;
  const lists = [
    ...new Set(
      failures
        .filter((each) => !isImplied(each))
        .flatMap(({ content }) => content.map(({ schema }) => schema)),
    ),
  ].map((schema) =>
    schemasAt(contract, schema, ["code"])
      .flatMap((code) => possibleFacetsOf(contract, code))
      .flatMap((facet) => listedValues(facet) ?? [])
      .filter((value) => typeof value === "string"),
  );
  const codes = [
    ...(isOurs ? Object.keys(ERROR_STATUS) : []),
    ...lists.flat(),
    "HTTP_ERROR",
    "INVALID_RESPONSE",
  ];
  const isOpen = !isOurs || lists.some((list) => list.length === 0);
  return union([...codes.map((code) => atom(quote(code))), ...(isOpen ? [atom("(string & {})")] : [])]);
}
