import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { run } from "../run.js";

/** A folder with the given files, removed when the test ends. Objects are written as JSON. */
export function folderWith(files: Record<string, string | Uint8Array | object> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "specbound-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export function writeFiles(root: string, files: Record<string, string | Uint8Array | object>) {
  for (const [name, content] of Object.entries(files)) {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), raw ? content : JSON.stringify(content, null, 2));
  }
}

/** Starts a command in this process. `stop` is Ctrl-C. */
export function startCli(args: string[], cwd = process.cwd(), env: Record<string, string> = {}) {
  const output = { stdout: "", stderr: "" };
  let stop = () => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  const exited = run(args, {
    cwd,
    env,
    print: (text) => {
      output.stdout += `${text}\n`;
    },
    warn: (text) => {
      output.stderr += `${text}\n`;
    },
    progress: () => {},
    interrupted: () => stopped,
  });
  return { output, exited, stop };
}

/** Runs a command to its end in this process. */
export async function runCli(args: string[], cwd = process.cwd(), env: Record<string, string> = {}) {
  const { output, exited } = startCli(args, cwd, env);
  return { code: await exited, ...output };
}
