import { type Contract, type Operation, toolNamesOf } from "@specbound/contract";
import type { Difference, Pair } from "../difference.js";
import { code } from "../wording.js";

const namesIn = ({ operations }: Contract) => toolNamesOf(operations.filter(({ mcp }) => mcp));

/** Compares an operation as an MCP tool. Its name also depends on the other tools, which may want the same one. */
export function mcpToolComparer(contracts: Pair<Contract>): (pair: Pair<Operation>) => Difference[] {
  const names = { base: namesIn(contracts.base), revision: namesIn(contracts.revision) };
  return ({ base, revision }) => {
    const [before, after] = [names.base.get(base), names.revision.get(revision)];
    const at = [...revision.at, "x-mcp"];
    const removed = (message: string): Difference[] => [{ rule: "mcp-tool-removed", message, at }];
    if (!before)
      return after ? [{ rule: "mcp-tool-added", message: "The operation is now an MCP tool.", at }] : [];
    if (!after)
      return removed("The operation is no longer an MCP tool.").map((each) => ({
        ...each,
        isBeyondAdapters: true,
      }));
    const lost = [before.listed, before.alias].find((name) => name !== after.listed && name !== after.alias);
    if (lost === undefined) return [];
    return removed(
      base.id === revision.id
        ? `The MCP tool ${code(lost)} is now ${code(after.listed)}, because the tools whose names clash with it have changed.`
        : `The MCP tool is no longer named after ${code(base.id)}.`,
    );
  };
}
