import { execFileSync } from "node:child_process";
import { folderWith, writeFiles } from "../../testing/run-cli.js";

export function git(cwd, ...args) {
  const settings = [
    "user.name=Test",
    "user.email=test@example.com",
    "commit.gpgsign=false",
    "init.defaultBranch=main",
  ];
  return execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });
}

export function commit(root, files) {
  writeFiles(root, files);
  git(root, "add", ".");
  git(root, "commit", "--allow-empty", "--message", "Edit");
}

/** A git repository on `main`, with a commit for each set of files. */
export function repositoryWith(...commits) {
  const root = folderWith();
  git(root, "init");
  for (const files of commits) commit(root, files);
  return root;
}

/** A spec in two files. Lowering `maximum`, on line 5 of spec/parcel.yaml, breaks both of its operations. */
export function courier({ maximum = 30, version = "1.0.0" } = {}) {
  const body = "{ required: true, content: { application/json: { schema: { $ref: parcel.yaml } } } }";
  return {
    "spec/openapi.yaml": `openapi: 3.1.0
info: { title: Courier, version: ${version} }
servers: [{ url: /v1 }]
paths:
  /parcels:
    post:
      requestBody: ${body}
      responses: { "204": { description: Booked } }
  /quotes:
    post:
      requestBody: ${body}
      responses: { "204": { description: Quoted } }
`,
    "spec/parcel.yaml": `type: object
properties:
  kilos:
    type: integer
    maximum: ${maximum}
`,
  };
}
