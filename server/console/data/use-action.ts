import { useRef, useState } from "preact/hooks";

export interface Action {
  readonly busy: boolean;
  readonly error: unknown;
  /** Does nothing while an earlier run is under way, so that a double click makes one key. */
  run(work: () => Promise<void>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  const running = useRef(false);
  const end = (error?: unknown): void => {
    running.current = false;
    setState({ busy: false, error });
  };
  return {
    busy: state.busy,
    error: state.error,
    run(work) {
      if (running.current) return;
      running.current = true;
      setState({ busy: true });
      work().then(() => end(), end);
    },
  };
}
