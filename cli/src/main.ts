#!/usr/bin/env node
import type { Terminal } from "./command.js";
import { run } from "./run.js";

let progressShown = false;

function showProgress(text: string): void {
  if (!process.stderr.isTTY || (text === "" && !progressShown)) return;
  process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
  progressShown = text !== "";
}

const lineTo = (stream: NodeJS.WriteStream) => (text: string) => {
  showProgress("");
  stream.write(`${text}\n`);
};

const terminal: Terminal = {
  cwd: process.cwd(),
  env: process.env,
  print: lineTo(process.stdout),
  warn: lineTo(process.stderr),
  progress: showProgress,
  interrupted: () =>
    new Promise((resolve) => {
      process.once("SIGINT", () => resolve());
      process.once("SIGTERM", () => resolve());
    }),
};

// A reader such as `head` may close the pipe early; the exit code still stands.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await run(process.argv.slice(2), terminal);
showProgress("");
