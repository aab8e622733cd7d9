import { relative, resolve } from "node:path";
import { type ExitCode, parseArguments, type Terminal } from "../command.js";
import { createProject } from "../init/project.js";
import { startUpProblems } from "../start-up-problems.js";

export const help = `Usage: specbound init [DIR]

Writes a small working project into DIR (default: here): a spec, handlers, a server, a test, generated code,
an SDK and GitHub workflows.

If DIR/spec/openapi.yaml exists, the project is built from it, and each handler answers 501 until you write it.
A file that exists is kept. A package.json gains the scripts and dependencies that it lacks.`;

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const [directory = "."] = parseArguments(args, ["[DIR]"], {}).positionals;
  const root = resolve(terminal.cwd, directory);
  const { spec, written, kept, notes, devCommand } = await createProject(root, terminal);

  const place = relative(terminal.cwd, root);
  const steps = [...(place ? [`cd ${shellWord(place)}`] : []), "npm install", devCommand];
  const sections = [
    [...written.map((file) => `wrote ${file}`), ...kept.map((file) => `kept ${file}, which was there`)],
    notes,
    ["Next:", ...steps.map((step) => `  ${step}`)],
  ];
  terminal.print(sections.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n"));
  const problems = startUpProblems(spec);
  if (problems) terminal.warn(`\nThe server will not start until the spec is fixed:\n${problems}`);
  return 0;
}

function shellWord(text: string): string {
  return /^[\w./][\w./-]*$/.test(text) ? text : `'${text.replace(/^-/, "./-").replaceAll("'", "'\\''")}'`;
}
