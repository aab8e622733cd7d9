import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import {
  CLI,
  cacheFolder,
  interleave,
  type Measurement,
  measureNode,
  medianSeconds,
  report,
} from "./measure.js";
import { syntheticSpec } from "./synthetic-spec.js";

const ROUNDS = 3;
const SIZES = [100, 1000];

const COMMANDS: Readonly<Record<string, [args: (size: number) => string[], exitCode: number]>> = {
  lint: [(size) => ["lint", `${size}.yaml`], 0],
  "diff, every operation broken": [(size) => ["diff", `${size}.yaml`, `${size}-stricter.yaml`], 1],
  "generate with SDK": [
    (size) => ["generate", `${size}.yaml`, "--out", `out-${size}`, "--sdk", `sdk-${size}`],
    0,
  ],
};

/** How soon the command starts, and how each of its jobs grows at ten times the usual size. */
export async function run(): Promise<void> {
  const folder = cacheFolder("growth");
  for (const size of SIZES) {
    writeFileSync(join(folder, `${size}.yaml`), stringify(syntheticSpec(size)));
    writeFileSync(join(folder, `${size}-stricter.yaml`), stringify(syntheticSpec(size, 50)));
  }
  const measured = (args: string[], exitCode: number) => async (): Promise<Measurement> => {
    const result = await measureNode(args, folder);
    assert.equal(result.code, exitCode, result.stderr);
    return result;
  };

  const [bare, help] = await interleave(ROUNDS, [measured(["-e", ""], 0), measured([CLI, "--help"], 0)]);
  report(
    "--help beside an empty Node program",
    `${(medianSeconds(help) / medianSeconds(bare)).toFixed(1)}× (${medianSeconds(help).toFixed(2)} s)`,
  );
  for (const [name, [args, exitCode]] of Object.entries(COMMANDS)) {
    const [usual, large] = await interleave(
      ROUNDS,
      SIZES.map((size) => measured([CLI, ...args(size)], exitCode)),
    );
    const ratio = (medianSeconds(large) / medianSeconds(usual)).toFixed(1);
    report(
      `${name}: 1,000 operations beside 100`,
      `${ratio}× (${medianSeconds(usual).toFixed(1)} s, ${medianSeconds(large).toFixed(1)} s)`,
    );
  }
}
