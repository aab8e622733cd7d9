import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { readContract } from "@specbound/contract";
import {
  CLI,
  cacheFolder,
  githubSpec,
  interleave,
  type Measurement,
  measureNode,
  medianSeconds,
  peakMegabytes,
  report,
} from "./measure.js";

const ROUNDS = 3;
const TARGET = 1.5;

const PROGRAM = `import { createClient, type Issue } from "./sdk/src/index.js";

const github = createClient();
const path = { owner: "octocat", repo: "hello-world" };
export const issues: Issue[] = await github.issues.listForRepo({ path, query: { state: "open" } });
// @ts-expect-error an issue needs a title
await github.issues.create({ path, body: {} });
`;

const require = createRequire(import.meta.url);

/** `generate` with the SDK on GitHub's spec, beside openapi-typescript alone; and `tsc` on what it wrote. */
export async function run(): Promise<void> {
  const spec = await githubSpec("22.0.0");
  const folder = cacheFolder("generate");
  const peer = join(dirname(require.resolve("openapi-typescript/package.json")), "bin/cli.js");
  const node = async (...args: string[]): Promise<Measurement> => {
    const measurement = await measureNode(args, folder);
    if (measurement.code !== 0)
      throw new Error(`${args[0]} failed: ${measurement.stdout}${measurement.stderr}`);
    return measurement;
  };

  const [ours = [], theirs = []] = await interleave(ROUNDS, [
    () => {
      for (const name of ["generated", "sdk"]) rmSync(join(folder, name), { recursive: true, force: true });
      return node(CLI, "generate", spec, "--out", "generated", "--sdk", "sdk");
    },
    () => node(peer, spec, "--output", "peer.ts"),
  ]);
  const { operations } = readContract(JSON.parse(readFileSync(spec, "utf8")));
  const methods = readFileSync(join(folder, "sdk/src/client.ts"), "utf8").match(/\boperation\(\{/g)?.length;
  if (methods !== operations.length)
    throw new Error(`The SDK has ${methods} methods, not ${operations.length}.`);

  const ratio = medianSeconds(ours) / medianSeconds(theirs);
  report(`generate with SDK, GitHub's ${methods} operations`, describe(ours));
  report("openapi-typescript alone", describe(theirs));
  report("ratio", `${ratio.toFixed(2)}×`, { text: `at most ${TARGET}×`, met: ratio <= TARGET });

  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "program.ts"), PROGRAM);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: "NodeNext", types: [] },
      files: ["program.ts"],
    }),
  );
  const [checks = []] = await interleave(ROUNDS, [() => node(require.resolve("typescript/bin/tsc"))]);
  report("tsc, a program that uses GitHub's SDK from its sources", describe(checks));
}

function describe(runs: readonly Measurement[]): string {
  return `${medianSeconds(runs).toFixed(2)} s, ${peakMegabytes(runs).toFixed(0)} MB`;
}
