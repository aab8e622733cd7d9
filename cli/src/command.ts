import { type ParseArgsConfig, parseArgs } from "node:util";
import { didYouMean, InputError, messageOf } from "@specbound/contract";

/** 0: fine. 1: findings. Exit code 2 comes from throwing `InputError`. */
export type ExitCode = 0 | 1;

/** The process as a command sees it, so that tests can run commands without starting one. */
export interface Terminal {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Writes a line of the result. */
  print(text: string): void;
  /** Writes a line to standard error. */
  warn(text: string): void;
  /** Says what long work is at. Shown on a terminal only, and gone with the next output. */
  progress(text: string): void;
  /** Resolves when the user asks a long-running command to stop. */
  interrupted(): Promise<void>;
}

/** What each module in `commands/` exports. */
export interface Command {
  /** Shown for `--help`. */
  readonly help: string;
  run(args: readonly string[], terminal: Terminal): Promise<ExitCode>;
}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>>;

/** Parses a command's arguments. `positionals` names them for messages; a name in brackets may be left out. */
export function parseArguments<const O extends Options>(
  args: readonly string[],
  positionals: readonly string[],
  options: O,
): Parsed<O> {
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new InputError(
      `unknown option ${token.rawName}.${didYouMean(token.rawName, known, " See --help.")}`,
    );
  }
  let parsed: Parsed<O>;
  try {
    parsed = parseArgs({ args: [...args], options, allowPositionals: true });
  } catch (error) {
    throw new InputError(messageOf(error));
  }
  const missing = positionals[parsed.positionals.length];
  if (missing !== undefined && !missing.startsWith("["))
    throw new InputError(`${missing} is missing. See --help.`);
  const extra = parsed.positionals[positionals.length];
  if (extra !== undefined) throw new InputError(`unexpected argument "${extra}". See --help.`);
  return parsed;
}

/** The value of an option that takes one of a few words; the first is the default. */
export function choice<const T extends string>(
  option: string,
  value: string | undefined,
  allowed: readonly [T, ...T[]],
): T {
  const chosen = value === undefined ? allowed[0] : allowed.find((each) => each === value);
  if (chosen === undefined) throw new InputError(`--${option} takes ${allowed.join(", ")}, not "${value}".`);
  return chosen;
}
