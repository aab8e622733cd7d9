import { type Contract, type Operation, propertyKey, quote, requestOffers } from "@specbound/contract";
import { createReadOnlyTable, type ReadOnlyTable, type SchemaReader } from "@specbound/contract/schema";
import { indent, objectLiteral } from "../source-text.js";
import type { CoreImports } from "./core-imports.js";

/** The table in `client.ts` by which the core leaves `readOnly` properties out of request bodies. */
export class ReadOnlyDeclarations {
  readonly #table: ReadOnlyTable;
  readonly #reader: SchemaReader;
  readonly #core: CoreImports;
  #isUsed = false;

  constructor({ contract, reader }: { contract: Contract; reader: SchemaReader }, core: CoreImports) {
    this.#table = createReadOnlyTable(contract);
    this.#reader = reader;
    this.#core = core;
  }

  /** The operation's encoder, behind the step that strips its body if it needs one. */
  around(operation: Operation, encoder: string | undefined): string | undefined {
    const offers = requestOffers(this.#reader, operation);
    const schemas = offers.flatMap(({ kind, content }) =>
      kind === "text" || kind === "binary" ? [] : [content.schema],
    );
    const isOne = new Set(schemas.map(quote)).size === 1;
    const entry = schemas.length === 0 ? -1 : this.#table.add(isOne ? schemas[0] : { anyOf: schemas });
    if (entry < 0) return encoder;
    const blanks = encoder === undefined && this.#blanks(entry, new Set());
    if (blanks) return this.#core.call("jsonWithout", blanks);
    this.#isUsed = true;
    this.#core.use("type ReadOnlyEntry");
    return this.#core.call("writable", "READ_ONLY", String(entry), ...(encoder ? [encoder] : []));
  }

  /** An entry as `jsonWithout` takes it, if it can. One that is met twice stays in the table, which shares it. */
  #blanks(index: number, seen: Set<number>): string | undefined {
    const { omit = [], members = [], items = [], others, cases } = this.#table.entries[index] ?? {};
    const names = [...omit, ...members.map(([name]) => name)];
    // `jsonWithout` would take the name `0` for a list's items, and one such as `constructor` for a property of every object.
    if (seen.has(index) || others !== undefined || cases || names.some((name) => name === "0" || name in {}))
      return undefined;
    seen.add(index);
    const [item, ...more] = items;
    if (item !== undefined) {
      const each = names.length + more.length === 0 && this.#blanks(item, seen);
      return each ? `[${each}]` : undefined;
    }
    const inner = members.map(([name, entry]) => [propertyKey(name), this.#blanks(entry, seen)]);
    if (inner.some(([, blanks]) => blanks === undefined)) return undefined;
    return objectLiteral(
      Object.fromEntries([...omit.map((name) => [propertyKey(name), "undefined"]), ...inner]),
    );
  }

  statement(): string {
    if (!this.#isUsed) return "";
    const rows = this.#table.entries.map((entry, index) => {
      const members = Object.entries(entry).map(([key, each]) => [
        key,
        each === undefined ? undefined : listed(each),
      ]);
      return `/* ${index} */ ${objectLiteral(Object.fromEntries(members))},`;
    });
    return `const READ_ONLY: readonly ReadOnlyEntry[] = [\n${indent(rows.join("\n"))}\n];`;
  }
}

function listed(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(listed).join(", ")}]` : quote(value);
}
