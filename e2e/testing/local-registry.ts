import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { runServer } from "verdaccio";
import { onTestFinished } from "vitest";
import { folderWith } from "../../cli/src/testing/run-cli.js";

/** An empty Verdaccio on loopback with no uplink, and an `npm` that knows no other registry. */
export async function localRegistry() {
  const home = folderWith();
  const server = await runServer({
    self_path: join(home, "config.yaml"),
    storage: join(home, "storage"),
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  // npm refuses to publish without a token, whatever the registry asks for.
  const settings = [
    `registry=http:${address}`,
    `${address}:_authToken=unused`,
    `cache=${join(home, "cache")}`,
  ];
  writeFileSync(
    join(home, "npmrc"),
    [...settings, "audit=false", "fund=false", "update-notifier=false"].join("\n"),
  );
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))),
    npm_config_userconfig: join(home, "npmrc"),
  };
  return (cwd: string, ...args: string[]) => promisify(execFile)("npm", args, { cwd, env });
}
