import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [target = ""]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(target, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{cli,contract,e2e,rules,sdk,server}/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/dist/**", "cli/template/**"],
    typecheck: {
      tsconfig: "tsconfig.test.json",
      include: ["{cli,contract,rules,sdk,server}/**/*.test-d.ts"],
    },
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
