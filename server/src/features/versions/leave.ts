import type { Hop, Operation, VersionResult } from "@specbound/contract";
import type { Call } from "../../core/call.js";
import type { Reply } from "../../core/message.js";
import { isStreamed, type Source } from "../../core/source.js";
import type { ResponseWriter, Validation } from "../../policies/validation/index.js";

/**
 * A result with only what the operation's version would send, for the adapter below it. A stream becomes the request's
 * own, so it is closed even if the adapter drops it, and goes on as an async iterable of its items.
 */
export function leave(
  call: Call,
  result: VersionResult,
  operation: Operation,
  validation: Validation,
): VersionResult {
  const given = result?.body;
  const source = isStreamed(given) && !(given instanceof Blob) ? call.adopt(given) : undefined;
  const { status, headers, body, item } = validation.filter(operation)(
    source ? { status: result.status, headers: result.headers, body: source } : result,
  );
  return { status, headers, body: source ? itemsOf(source, item) : body };
}

/**
 * The result of the last hop, ready for the older version's check. What that version forbids is a fault only in what
 * its adapter made. The items of a stream are always filtered before they are checked.
 */
export function land(result: VersionResult, { older, adapter }: Hop, validation: Validation): VersionResult {
  if (adapter?.response || isStreamed(result.body)) return result;
  return { ...result, body: validation.filter(older.operation)(result).body };
}

/** Makes the reply of a result that does not go back through the operation's chain. */
export function write(call: Call, result: VersionResult, writer: ResponseWriter): Reply {
  return writer(isStreamed(result.body) ? { ...result, body: call.adopt(result.body) } : result);
}

async function* itemsOf(
  source: Source,
  filter: (item: unknown, index: number) => unknown,
): AsyncGenerator<unknown> {
  let kept: unknown;
  // A source reads chunks, and skips the empty ones. This one only says whether there is an item.
  source.encode = (item, index) => {
    kept = filter(item, index);
    return kept === undefined ? "" : "item";
  };
  while ((await source.read()) !== undefined) yield kept;
}
