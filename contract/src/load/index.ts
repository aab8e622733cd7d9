import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { InputError } from "../input-error.js";
import { readContract } from "../read/contract.js";
import type { LoadedSpec, LoadOptions } from "./spec.js";

export type * from "./spec.js";

/** Reads a spec from its root file. Throws `InputError`, with file, line and cause, if it is unusable. */
export async function loadSpec(path: string, options: LoadOptions = {}): Promise<LoadedSpec> {
  const cwd = options.cwd ?? process.cwd();
  const root = resolve(cwd, path);
  const file = relative(cwd, root);
  const bytes = await (options.source?.read(root) ?? readFile(root).catch(() => undefined));
  if (!bytes) throw new InputError(`${file}: no such file.`);
  const text = new TextDecoder().decode(bytes);
  const lineCounter = new LineCounter();
  let parsed: ReturnType<typeof parseDocument> | undefined;
  const tree = () => (parsed ??= parseDocument(text, { lineCounter, merge: true, prettyErrors: false }));
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    const [error] = tree().errors;
    if (error) throw new InputError(`${file}:${lineCounter.linePos(error.pos[0]).line}: ${error.message}`);
    document = tree().toJS();
  }
  return {
    contract: readContract(document as never),
    files: [root],
    locate(at) {
      let node: unknown = tree().contents;
      let offset = 0;
      for (const key of at) {
        const pair = isMap(node) && node.items.find((each) => String(each.key) === String(key));
        const item = isSeq(node) && node.items[Number(key)];
        const mark = pair ? pair.key : item;
        if (!isScalar(mark) && !isMap(mark) && !isSeq(mark)) break;
        offset = mark.range?.[0] ?? offset;
        node = pair ? pair.value : item;
      }
      const { line, col } = lineCounter.linePos(offset);
      return { file, line, column: col };
    },
  };
}
