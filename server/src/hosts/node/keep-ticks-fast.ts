import { executionAsyncResource } from "node:async_hooks";

const kept: object[] = [];

/**
 * Node's streams call `process.nextTick` about ten times for a request. If a full garbage collection finds no tick
 * waiting, as one does while a spec is loaded, V8 forgets their shape and makes each later one five times slower, for
 * good. Holding on to one tick keeps the shape.
 */
export function keepTicksFast(): void {
  process.nextTick(() => {
    kept[0] ??= executionAsyncResource();
  });
}
