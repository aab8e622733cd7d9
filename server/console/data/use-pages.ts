import { useState } from "preact/hooks";
import { type Action, useAction } from "./use-action.js";
import { type Load, useLoad } from "./use-load.js";

interface Page<Item> {
  readonly data: readonly Item[];
  readonly nextCursor: string | null;
}

export interface Pages<Item> extends Load<readonly Item[]> {
  /** Absent on the last page. */
  readonly more?: Omit<Action, "run"> & { load(): void };
}

/** The first page of a list, and as many more as the user asks for. */
export function usePages<Query, Item>(
  load: (query: NoInfer<Query> & { cursor?: string }) => Promise<Page<Item>>,
  query: Query & object,
): Pages<Item> {
  const first = useLoad(load, query);
  const [grown, setGrown] = useState<{ from: Page<Item> | undefined; all: Page<Item> }>();
  const { busy, error, run } = useAction();
  const all = grown && grown.from === first.value ? grown.all : first.value;
  const cursor = all?.nextCursor;
  if (!cursor || first.busy) return { ...first, value: all?.data };

  const loadMore = async (): Promise<void> => {
    const { data, nextCursor } = await load({ ...query, cursor });
    setGrown({ from: first.value, all: { data: [...all.data, ...data], nextCursor } });
  };
  return { ...first, value: all.data, more: { busy, error, load: () => run(loadMore) } };
}
