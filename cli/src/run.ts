import { readFileSync } from "node:fs";
import { ContractError, didYouMean, InputError, packageFile } from "@specbound/contract";
import type { Command, Terminal } from "./command.js";

// Each command is imported when it is called, so that none pays for another's dependencies.
const COMMANDS: Readonly<Record<string, [usage: string, summary: string, load: () => Promise<Command>]>> = {
  init: ["[DIR]", "write a small working project", () => import("./commands/init.js")],
  lint: [
    "SPEC [--base FILE|GIT-REF]",
    "check style, policies and breaking changes",
    () => import("./commands/lint.js"),
  ],
  diff: [
    "BASE REVISION",
    "compare two specs, each a file or GIT-REF:PATH",
    () => import("./commands/diff.js"),
  ],
  generate: [
    "SPEC --out DIR [--sdk DIR]",
    "write the bundle, handler types and SDK",
    () => import("./commands/generate.js"),
  ],
  freeze: ["[SPEC]", "keep today's contract as a released version", () => import("./commands/freeze.js")],
  docs: ["SPEC --out DIR", "write a reference page to publish", () => import("./commands/docs.js")],
  mock: ["SPEC [--port N]", "answer from the spec's examples", () => import("./commands/mock.js")],
  dev: ["", "regenerate and restart on save", () => import("./commands/dev.js")],
  build: ["[ENTRY]", "write a server that needs no node_modules", () => import("./commands/build.js")],
  keys: ["create|list|rotate|revoke", "manage API keys", () => import("./commands/keys.js")],
  migrate: ["", "bring the runtime's tables up to date", () => import("./commands/migrate.js")],
  usage: ["", "export who called which operation", () => import("./commands/usage.js")],
};

function overview(): string {
  const rows = Object.entries(COMMANDS).map(
    ([name, [usage, summary]]) => `  ${`${name} ${usage}`.padEnd(38)}${summary}`,
  );
  return [
    "Usage: specbound COMMAND [--help]",
    "",
    ...rows,
    "",
    "Exit code 0: fine. 1: findings. 2: the input or the call is unusable.",
  ].join("\n");
}

/** Runs one `specbound` command line and returns its exit code. */
export async function run([name, ...args]: readonly string[], terminal: Terminal): Promise<number> {
  try {
    if (name === undefined) throw new InputError(overview());
    if (name === "--help" || name === "-h" || name === "help") {
      terminal.print(overview());
      return 0;
    }
    if (name === "--version" || name === "-v") {
      terminal.print(JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version);
      return 0;
    }
    const load = Object.hasOwn(COMMANDS, name) ? COMMANDS[name]?.[2] : undefined;
    if (!load)
      throw new InputError(
        `unknown command "${name}".${didYouMean(name, Object.keys(COMMANDS), " See --help.")}`,
      );
    const command = await load();
    if (!args.includes("--help") && !args.includes("-h")) return await command.run(args, terminal);
    terminal.print(command.help);
    return 0;
  } catch (error) {
    terminal.warn(describeFailure(error, terminal));
    return 2;
  }
}

function describeFailure(error: unknown, { env }: Terminal): string {
  if (error instanceof InputError || error instanceof ContractError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (env.SPECBOUND_DEBUG) return error.stack ?? error.message;
  return `specbound failed: ${error.message}\nSet SPECBOUND_DEBUG=1 to see where.`;
}
