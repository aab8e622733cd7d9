import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import type { Terminal } from "../command.js";

export interface ServerProcess {
  readonly running: boolean;
  /** Resolves once the process is gone. */
  stop(): Promise<void>;
}

const STOP_LIMIT_MS = 5000;

// Runs in the server's process, before its own code.
const PRELUDE = `
  // The server's own forks must not inherit this.
  process.execArgv.splice(0, 2);

  // The channel closes with the parent, even if that is killed outright.
  const end = () => {
    setTimeout(() => process.kill(process.pid, "SIGKILL"), ${STOP_LIMIT_MS}).unref();
    process.kill(process.pid, "SIGTERM");
  };
  if (process.send && !process.connected) end();
  process.once("disconnect", end);
  process.channel?.unref();

  // The message of a missing handler, a port in use or a syntax error says it all, and a stack would bury it.
  process.on("uncaughtExceptionMonitor", (error) => {
    if (!/^(Contract|Input|Transform)Error$/.test(error?.name) || process.listenerCount("uncaughtException")) return;
    console.error(error.message);
    process.exit(1);
  });`;

/** Runs a TypeScript or JavaScript file, and passes on what it prints. */
export function startServer(entry: string, { cwd, env, print, warn }: Terminal): ServerProcess {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
  const prelude = `data:text/javascript,${encodeURIComponent(PRELUDE)}`;
  const child = spawn(process.execPath, ["--import", prelude, "--import", tsx, resolve(cwd, entry)], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  if (child.stdout) createInterface(child.stdout).on("line", print);
  if (child.stderr) createInterface(child.stderr).on("line", warn);

  let running = true;
  let stopping = false;
  const gone = new Promise<void>((done) => {
    child.once("exit", () => done());
    child.once("error", (error) => done(warn(error.message)));
  }).then(() => {
    running = false;
  });
  child.once("close", (code, signal) => {
    if (!stopping) warn(`The server ended with ${signal ?? `exit code ${code}`}. Waiting for a change.`);
  });

  return {
    get running() {
      return running;
    },
    async stop() {
      stopping = true;
      child.kill("SIGTERM");
      const limit = setTimeout(() => child.kill("SIGKILL"), STOP_LIMIT_MS);
      await gone;
      clearTimeout(limit);
    },
  };
}
