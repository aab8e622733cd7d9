import type { ComponentChildren, VNode } from "preact";

interface Props {
  readonly title: string;
  readonly lead: string;
  readonly children?: ComponentChildren;
}

/** Where the focus goes when what had it is gone. */
export function focusHeading(): void {
  document.querySelector("h1")?.focus({ preventScroll: true });
}

export function PageHeader({ title, lead, children }: Props): VNode {
  return (
    <header class="page-header">
      <div>
        <h1 tabIndex={-1}>{title}</h1>
        <p>{lead}</p>
      </div>
      {children}
    </header>
  );
}
