import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageFile } from "@specbound/contract";
import type { LintFinding } from "@specbound/rules/lint";
import {
  CLI,
  cacheFolder,
  githubSpec,
  type Measurement,
  measureNode,
  medianSeconds,
  peakMegabytes,
  report,
} from "./measure.js";

/** `specbound lint` beside Spectral's `spectral:oas`, on GitHub's REST description. */
export async function run(): Promise<void> {
  const folder = cacheFolder("lint");
  const spec = join(folder, "github.json");
  writeFileSync(spec, withFaults(readFileSync(await githubSpec("22.0.0"), "utf8")));
  const ruleset = join(folder, "oas.yaml");
  writeFileSync(ruleset, 'extends: ["spectral:oas"]\n');
  const spectral = createRequire(packageFile("rules/package.json")).resolve("@stoplight/spectral-cli");

  const lint = (): Promise<Measurement> => measureNode([CLI, "lint", spec, "--format", "json"], folder);
  // The peer takes over a minute, so it runs once, between our runs.
  const before = await lint();
  const peer = await measureNode(
    [
      "--max-old-space-size=4096",
      spectral,
      "lint",
      spec,
      "--ruleset",
      ruleset,
      "--format",
      "json",
      "--quiet",
    ],
    folder,
  );
  const ours = [before, await lint(), await lint()];

  for (const { stdout, stderr } of ours) {
    if (stdout === "") throw new Error(`lint failed: ${stderr}`);
    const { findings }: { findings: LintFinding[] } = JSON.parse(stdout);
    for (const rule of ["invalid-structure", "invalid-schema", "invalid-example"]) {
      const found = findings.some((finding) => finding.rule === rule && finding.message.includes("planted"));
      if (!found) throw new Error(`lint missed the planted ${rule}.`);
    }
  }
  if (!peer.stdout.includes("planted")) throw new Error(`Spectral missed the planted faults. ${peer.stderr}`);

  const seconds = medianSeconds(ours);
  const megabytes = peakMegabytes(ours);
  const ratio = seconds / peer.seconds;
  report("spectral:oas", `${peer.seconds.toFixed(1)} s, ${peer.peakMegabytes.toFixed(0)} MB`);
  report("specbound lint", `${seconds.toFixed(1)} s`);
  report("time beside spectral:oas", `${ratio.toFixed(3)}×`, { text: "at most 0.25×", met: ratio <= 0.25 });
  report("peak memory", `${megabytes.toFixed(0)} MB`, { text: "under 1 GB", met: megabytes < 1000 });
}

/** A fault in the structure, in a schema and in an example, to show that each is still checked. */
function withFaults(text: string): string {
  const document = JSON.parse(text);
  document.paths["/zen"].get.planted = true;
  document.components.schemas.fault = {
    properties: {
      kind: { type: "planted" },
      count: { properties: { planted: { type: "integer" } }, example: { planted: "one" } },
    },
  };
  return JSON.stringify(document, null, 2);
}
