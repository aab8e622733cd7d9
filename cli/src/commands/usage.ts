import { renameSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { asObject, InputError } from "@specbound/contract";
import {
  type DailyCaller,
  readDailyCallers,
  readDailyUsage,
  readOlderVersions,
} from "@specbound/server/internal";
import { choice, type ExitCode, parseArguments, type Terminal } from "../command.js";
import { callsToVersion } from "../diff/calls-to-version.js";
import { STORE_HELP, STORE_OPTIONS, withStores } from "../stores.js";

export const help = `Usage: specbound usage [--days N] [--version V] [--out FILE]

Exports, as JSON, how often each tenant called each operation on each day (UTC).
\`specbound diff --usage FILE\` reads it, to say who a breaking change would hit.
Where several versions are served, it also lists the keys that call each, and when they last did.

  --days N        how many days, today included (default: 30)
  --version V     only the calls to this version, under its earlier names too
  --out FILE      write there, not to standard output
  --data-dir DIR  the folder of the embedded database

${STORE_HELP}`;

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const { values } = parseArguments(args, [], {
    days: { type: "string" },
    version: { type: "string" },
    out: { type: "string" },
    format: { type: "string" },
    ...STORE_OPTIONS,
  });
  const { days = "30", version, out } = values;
  choice("format", values.format, ["json"]);
  if (!/^[1-9]\d{0,3}$/.test(days))
    throw new InputError(`--days takes a number from 1 to 9999, not "${days}".`);
  if (out === "") throw new InputError("--out needs a file. See --help.");
  if (version === "") throw new InputError("--version needs the info.version of a contract. See --help.");

  const { usage, callers } = await withStores(
    terminal,
    { dataDir: values["data-dir"] },
    async ({ database, now }) => {
      const period = [database.db, Number(days), now()] as const;
      const all = await readDailyUsage(...period);
      const names = new Set(all.flatMap((row) => row.version ?? []));
      if (version === undefined && names.size === 0) return { usage: all };
      const isWanted =
        version === undefined
          ? () => true
          : callsToVersion(version, await readOlderVersions(database.db), all);
      // A mistyped version must not pass for one that nobody calls.
      if (names.size > 0 && !all.some((row) => row.version !== undefined && isWanted(row)))
        terminal.warn(
          `No call names the version ${version}. These were called: ${[...names].sort().join(", ")}.`,
        );
      const daily = (await readDailyCallers(...period)).filter(isWanted);
      return { usage: all.filter(isWanted), callers: totalsOf(daily, version) };
    },
  );
  const json = JSON.stringify({ usage, callers }, null, 2);
  if (out === undefined) {
    terminal.print(json);
  } else {
    writeWhole(resolve(terminal.cwd, out), `${json}\n`, out);
    terminal.warn(`wrote ${out}: ${usage.length} ${usage.length === 1 ? "row" : "rows"}`);
  }
  return 0;
}

/** One entry for each caller and version, from rows that have the latest first. `version` replaces the rows' own. */
function totalsOf(daily: readonly DailyCaller[], version: string | undefined): Omit<DailyCaller, "day">[] {
  const totals = new Map<string, Omit<DailyCaller, "day">>();
  for (const { day: _day, requests, lastHour, ...row } of daily) {
    const caller = { ...row, version: version ?? row.version };
    const id = JSON.stringify(caller);
    const later = totals.get(id);
    totals.set(id, {
      ...caller,
      requests: requests + (later?.requests ?? 0),
      lastHour: later?.lastHour ?? lastHour,
    });
  }
  return [...totals.values()];
}

/** An earlier export stays as it is unless the new one can be written in full. */
function writeWhole(path: string, text: string, shownAs: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    const { code, message } = asObject(error);
    if (code !== "ENOTDIR") rmSync(draft, { force: true });
    throw new InputError(
      `cannot write ${shownAs}: ${code === "ENOENT" ? "its folder does not exist" : message}.`,
    );
  }
}
