import { type Operation, type Pagination, quote } from "@specbound/contract";
import type { SchemaReader } from "@specbound/contract/schema";
import { sentPath } from "../operation-parts.js";
import { objectLiteral } from "../source-text.js";
import type { Catalogue } from "../types/catalogue.js";
import type { CoreImports } from "./core-imports.js";
import { stylesOf } from "./encodings.js";
import type { ReadOnlyDeclarations } from "./read-only.js";
import { parsersOf, readingOf } from "./reading.js";
import { bodyEncoder } from "./request-body.js";
import { ownServerOf } from "./servers.js";

/** The expression that makes an operation's method. */
export function methodExpression(
  catalogue: Catalogue,
  operation: Operation,
  security: string | undefined,
  readOnly: ReadOnlyDeclarations,
  core: CoreImports,
): string {
  const literal = operationLiteral(catalogue, operation, security, readOnly, core);
  const parsers = parsersOf(catalogue.reader, operation, core);
  if (parsers) return core.call("streamed", "operation", "options", literal, parsers);
  const method = `operation(${literal})`;
  return operation.pagination
    ? core.call("paged", method, ...paginationOf(catalogue.reader, operation, operation.pagination, core))
    : method;
}

/** What the core needs to know about an operation. */
export function operationLiteral(
  catalogue: Catalogue,
  operation: Operation,
  security: string | undefined,
  readOnly: ReadOnlyDeclarations,
  core: CoreImports,
): string {
  const { reader } = catalogue;
  return objectLiteral({
    method: quote(operation.method),
    path: quote(sentPath(operation)),
    server: ownServerOf(catalogue.contract, operation, core),
    security,
    styles: stylesOf(catalogue, operation, core),
    body: readOnly.around(operation, bodyEncoder(reader, operation, core)),
    ...readingOf(reader, operation, core),
    idempotencyKey: operation.idempotency && "true",
  });
}

function paginationOf(
  reader: SchemaReader,
  { parameters }: Operation,
  { type, parameter, items, next, hasMore, total }: Pagination,
  core: CoreImports,
): string[] {
  const parts = reader.parts(
    parameters.find((each) => each.in === "query" && each.name === parameter)?.schema,
  );
  const stated = [...parts.map((part) => part.default), ...parts.map((part) => part.minimum)];
  const first = stated.find(Number.isInteger) ?? (type === "page" ? 1 : 0);
  const given = (...values: unknown[]): string[] => values.filter((each) => each !== undefined).map(quote);
  const walk =
    type === "cursor"
      ? core.call("byCursor", ...given(next))
      : core.call("byCount", ...given(type, first, total));
  return [quote(parameter), walk, ...(hasMore && !items ? ["undefined"] : []), ...given(items, hasMore)];
}
