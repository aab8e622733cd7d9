import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file that ships with specbound, whether the code runs from its sources or from `dist/`. */
export function packageFile(path: string): string {
  // This module stands in contract/src/, dist/chunks/ or dist/.
  const parent = new URL("..", import.meta.url);
  const root = existsSync(new URL("cli/template", parent)) ? parent : new URL("..", parent);
  return fileURLToPath(new URL(path, root));
}
