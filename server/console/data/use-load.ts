import { useEffect, useState } from "preact/hooks";

export interface Load<Value> {
  /** While a new answer is on its way, this is still the last one, so that the page does not jump. */
  readonly value: Value | undefined;
  readonly error: unknown;
  readonly busy: boolean;
  reload(): void;
}

/** Loads now, and again when `query` changes. An answer that a later one has overtaken is dropped. */
export function useLoad<Query, Value>(load: (query: Query) => Promise<Value>, query: Query): Load<Value> {
  const [round, setRound] = useState(0);
  const [result, setResult] = useState<{ asked?: string; value?: Value; error?: unknown }>({});
  const asked = JSON.stringify([round, query]);
  useEffect(() => {
    let wanted = true;
    load(query).then(
      (value) => wanted && setResult({ asked, value }),
      (error: unknown) => wanted && setResult({ asked, error }),
    );
    return () => {
      wanted = false;
    };
  }, [asked]);
  const busy = result.asked !== asked;
  return {
    value: result.value,
    error: busy ? undefined : result.error,
    busy,
    reload: () => setRound((last) => last + 1),
  };
}
