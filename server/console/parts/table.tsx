import type { ComponentChildren, VNode } from "preact";
import type { Pages } from "../data/use-pages.js";
import { Problem } from "./states.js";

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ComponentChildren;
  /** `lead` names the row; on a phone it and `wide` take a whole line. `actions` has no visible title. */
  readonly kind?: "lead" | "wide" | "number" | "actions";
}

interface Props<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** Keeps the focus with its row when the list changes. */
  readonly idOf?: (row: Row) => string;
  /** `stacked` rows become small cards on a phone; the default stays a table. */
  readonly class?: string;
}

export function Table<Row>({ label, columns, rows, idOf, class: className }: Props<Row>): VNode {
  return (
    <table class={className} aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ title, kind }) => (
            <th key={title} scope="col" class={kind}>
              <span class={kind === "actions" ? "unseen" : undefined}>{title}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={idOf?.(row) ?? index}>
            {columns.map(({ title, kind, cell }) => (
              <td key={title} class={kind} data-title={title}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ShowMore({ more }: Pick<Pages<unknown>, "more">): VNode | null {
  return more ? (
    <div class="card-footer">
      <Problem error={more.error} />
      <button type="button" class="button" aria-disabled={more.busy} onClick={more.load}>
        Show more
      </button>
    </div>
  ) : null;
}
