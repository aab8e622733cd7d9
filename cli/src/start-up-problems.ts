import { checkContract } from "@specbound/contract";
import type { LoadedSpec } from "@specbound/contract/load";
import { printable } from "./printable.js";

/** What would stop any server from starting on a spec, a line for each. Empty if nothing would. */
export function startUpProblems({ contract, locate }: LoadedSpec): string {
  // Whether a scheme has an authenticator is for the server to say.
  const lines = checkContract(contract, [...contract.schemes.keys()]).map(({ at, message }) => {
    const { file, line } = locate(at);
    return printable(`${file}:${line}: ${message}`);
  });
  return lines.join("\n");
}
