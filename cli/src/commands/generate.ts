import { resolve } from "node:path";
import { InputError } from "@specbound/contract";
import { frozenFrom, loadSpec } from "@specbound/contract/load";
import { choice, type ExitCode, parseArguments, type Terminal } from "../command.js";
import { type FileChange, generate } from "../generate/index.js";
import { pathTypesFor } from "../generate/sdk/fetch-sources.js";
import { adviceOn, readHistory } from "../generate/versions/read-history.js";
import { OVERLAY_OPTION, overlaysOf } from "../overlay/overlays.js";

export const help = `Usage: specbound generate SPEC --out DIR [--sdk DIR] [--check]

Writes openapi.json (the bundled spec), schema.ts (its types) and server.ts (spec and Handlers). Each contract
that \`specbound freeze\` has kept gets its types in versions/. For the SDK of such a contract, name its file as SPEC
and leave out --out.

  --out DIR           where those three go
  --sdk DIR           also write a client package, ready to publish
  --paths             give that package a ./fetch entry: an openapi-fetch client and its types
  --no-paths          take that entry away; with neither, a package stays as it is
  --include-internal  keep x-internal operations in that package, and mark it private
  --check             write nothing; exit with 1 if a file is not up to date
  --format FORMAT     text (default) or json
  --overlay FILE      apply an OpenAPI Overlay first; repeat it for several
  --allow-remote      fetch $refs to http and https URLs`;

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, ["SPEC"], {
    out: { type: "string" },
    sdk: { type: "string" },
    paths: { type: "boolean" },
    "no-paths": { type: "boolean" },
    "include-internal": { type: "boolean" },
    check: { type: "boolean" },
    format: { type: "string" },
    ...OVERLAY_OPTION,
    "allow-remote": { type: "boolean" },
  });
  const { out, sdk, check = false, "include-internal": includeInternal } = values;
  const [path = ""] = positionals;
  const { cwd } = terminal;
  const format = choice("format", values.format, ["text", "json"]);
  if (out === "" || (out === undefined && !(sdk && (await frozenFrom(resolve(cwd, path))))))
    throw new InputError("--out DIR is missing. See --help.");
  if (sdk === "") throw new InputError("--sdk needs a folder. See --help.");
  if (includeInternal && sdk === undefined)
    throw new InputError(
      "--include-internal needs --sdk DIR: the files in --out always have every operation.",
    );
  if (values.paths && values["no-paths"]) throw new InputError("give --paths or --no-paths, not both.");
  if (values.paths && sdk === undefined)
    throw new InputError("--paths needs --sdk DIR: it adds an entry to the SDK.");

  terminal.progress(`Reading ${path}`);
  const overlays = overlaysOf(values.overlay, terminal);
  const options = { cwd, warn: terminal.warn, allowRemote: values["allow-remote"], overlays };
  const spec = await loadSpec(path, options);
  const history = await readHistory(spec, options);
  terminal.progress(`Generating ${spec.contract.operations.length} operations`);
  const pathTypes = await pathTypesFor(cwd, sdk, values["no-paths"] ? false : values.paths);
  const files = generate(spec, { cwd, out, history, sdk, check, includeInternal, pathTypes });

  const drift = check && files.length > 0;
  terminal.print(format === "json" ? JSON.stringify({ drift, files }, null, 2) : summary(files, check));
  if (format === "text" && !check && files.length > 0)
    for (const each of adviceOn(history)) terminal.print(each);
  return drift ? 1 : 0;
}

function summary(files: readonly FileChange[], check: boolean): string {
  if (files.length === 0) return "The generated files are up to date.";
  if (!check)
    return files.map(({ file, state }) => `${state === "obsolete" ? "removed" : "wrote"} ${file}`).join("\n");
  const lines = files.map(({ file, state }) => `${file}: ${state}`);
  return [...lines, "Run the same command without --check, and commit the result."].join("\n");
}
