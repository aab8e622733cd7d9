import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { useAction } from "../data/use-action.js";
import { Icon } from "./icon.js";
import { focusHeading } from "./page-header.js";
import { Problem } from "./states.js";

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** Open for as long as it is rendered. The browser traps the focus, closes it on Escape and gives the focus back. */
export function Dialog({ title, onClose, children }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => {
      dialog?.close();
      if (document.activeElement === document.body || dialog?.contains(document.activeElement))
        focusHeading();
    };
  }, []);
  return (
    <dialog
      ref={element}
      aria-labelledby={titleId}
      onClose={({ currentTarget }) => currentTarget.isConnected && onClose()}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      <button type="button" class="button quiet dialog-close" aria-label="Close" onClick={onClose}>
        <Icon name="close" />
      </button>
    </dialog>
  );
}

interface FormProps extends DialogProps {
  readonly verb: string;
  readonly dangerous?: boolean;
  /** The form cannot be submitted. Its content says why. */
  readonly disabled?: boolean;
  readonly onSubmit: () => Promise<void>;
}

/** A dialog that makes one change, and stays open with the reason if that fails. */
export function FormDialog({ verb, dangerous, disabled, onSubmit, children, ...dialog }: FormProps): VNode {
  const { busy, error, run } = useAction();
  return (
    <Dialog {...dialog}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          run(onSubmit);
        }}
      >
        <div class="dialog-body">{children}</div>
        <div class="dialog-footer">
          <Problem error={error} />
          <button type="button" class="button" onClick={dialog.onClose}>
            Cancel
          </button>
          <button
            type="submit"
            class={`button ${dangerous ? "danger" : "primary"}`}
            aria-disabled={busy}
            disabled={disabled}
          >
            {verb}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
