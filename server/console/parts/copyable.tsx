import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Icon } from "./icon.js";

const WORDS = { ready: "Copy", copied: "Copied", selected: "Selected: press Ctrl+C" };

export function Copyable({ text }: { text: string }): VNode {
  const [state, setState] = useState<keyof typeof WORDS>("ready");
  const shown = useRef<HTMLElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setState("copied");
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
      setState("selected");
    }
  }

  return (
    <div class="copyable">
      <code ref={shown}>{text}</code>
      <button type="button" class="button" onClick={copy} onBlur={() => setState("ready")}>
        <Icon name={state === "copied" ? "check" : "copy"} />
        <span aria-live="polite">{WORDS[state]}</span>
      </button>
    </div>
  );
}
