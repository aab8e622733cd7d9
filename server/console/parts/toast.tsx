import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "./icon.js";

const SHOWN_MS = 5000;

/** A line that confirms a change. Its region is always there, because screen readers only announce changes to one. */
export function useToast(): [toast: VNode, show: (text: string) => void] {
  const [message, setMessage] = useState<{ text: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setMessage(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [message]);
  const toast = (
    <div class="toast-region" role="status">
      {message && (
        <p class="toast">
          <Icon name="check" />
          {message.text}
        </p>
      )}
    </div>
  );
  return [toast, (text) => setMessage({ text })];
}
