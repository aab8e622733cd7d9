import { NOTICE } from "../source-text.js";

/** What builds the package, by path. */
export const BUILD_FILES: Readonly<Record<string, string>> = {
  "tsconfig.json": `// ${NOTICE}
{
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["ES2022", "DOM", "DOM.Iterable"],
    "module": "NodeNext",
    "types": [],
    "strict": true,
    "skipLibCheck": true,
    "declaration": true,
    "rootDir": "src",
    "outDir": "dist/esm"
  },
  "include": ["src"],
  "exclude": ["**/*.test.ts", "**/*.test-d.ts", "**/testing"]
}
`,
  "build.mjs": `// ${NOTICE}
// Compiles src/ twice, so that the package loads with both \`import\` and \`require\`.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const commonJs = ["--module", "commonjs", "--esModuleInterop", "--noCheck", "--outDir", "dist/cjs"];

rmSync("dist", { recursive: true, force: true });
for (const flags of [[], commonJs]) {
  if (spawnSync(process.execPath, [tsc, ...flags], { stdio: "inherit" }).status !== 0) process.exit(1);
}
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\\n');
`,
  ".gitignore": `# ${NOTICE}
dist/
node_modules/
`,
};
