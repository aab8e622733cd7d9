import { type AuthMethod, type Contract, propertyKey, quote, type SecurityScheme } from "@specbound/contract";
import { block, docComment, indent } from "../generate/source-text.js";
import type { ProjectFiles } from "./template.js";

/** The template with the sample API taken out, and in its place a start for serving `contract`. */
export function filesFromSpec(template: ProjectFiles, contract: Contract): ProjectFiles {
  const files = new Map(template);
  const edit = (file: string, from: string | RegExp, to: string): void =>
    void files.set(
      file,
      (files.get(file) ?? "").replace(from, () => to),
    );
  files.delete("src/database.ts");
  files.set("src/handlers.ts", handlers(contract));
  files.set("src/api.ts", api(contract));
  files.set("src/api.test.ts", test(contract));
  edit("src/server.ts", /`\$\{url\}\/v1`/, `url + ${quote(contract.basePath)}`);
  edit("README.md", /^# .*/, `# ${contract.title.replace(/\s+/g, " ").replace(/[\\`*_[\]<&]/g, "\\$&")}`);
  edit("README.md", /^In a second terminal[\s\S]*?\n```\n/m, firstSteps(contract));
  return files;
}

function schemesOf({ operations }: Contract): SecurityScheme[] {
  return [...new Set(operations.flatMap(({ security }) => security.flatMap(({ schemes }) => schemes)))];
}

// Written plainly, `__proto__` would set the object's prototype.
function key(name: string): string {
  return name === "__proto__" ? `[${quote(name)}]` : propertyKey(name);
}

function handlers({ operations, settings }: Contract): string {
  const additions = settings.extensions.map(({ name }) => `${quote(name)}: object`).join("; ");
  const entries = operations.map(({ id, label }) => {
    const body = block([`throw notWritten(${quote(id)});`]);
    return `${docComment({ paragraphs: [label] })}async ${key(id)}(input) ${body},`;
  });
  return `import { ApiError${additions && ", type Untyped"} } from "specbound/server";
import type { Handlers } from "../generated/server.js";

export function notWritten(name: string): ApiError {
  return new ApiError("NOT_IMPLEMENTED", \`\${name} is not written yet.\`, { status: 501 });
}

// Each gets { path, query, headers, body, actor, db } and returns { status, body }, typed by the spec.
export const handlers: Handlers${additions && `<Untyped, { ${additions} }>`} = {
${entries.map(indent).join("\n\n")}
};
`;
}

/** The option that a way to sign in needs: the variable that turns it on, and how it is written. */
const SETTINGS: Partial<Record<AuthMethod, [variable: string, option: string]>> = {
  "signed-request": ["ENCRYPTION_KEY", 'encryptionKey: env.ENCRYPTION_KEY?.split(","),'],
  "internal-token": ["INTERNAL_SECRET", "internalSecret: env.INTERNAL_SECRET,"],
  oauth: [
    "OAUTH_ISSUER",
    'oauth: env.OAUTH_ISSUER ? { issuer: env.OAUTH_ISSUER, audience: env.OAUTH_AUDIENCE ?? "" } : undefined,',
  ],
};

function api(contract: Contract): string {
  const schemes = schemesOf(contract);
  const options = new Set(schemes.flatMap(({ auth }) => (auth && SETTINGS[auth]?.[1]) ?? []));
  const authenticators = schemes.flatMap(({ name, auth }) => {
    const nobody = `${key(name)}: () => undefined`;
    if (!auth) return `${nobody}, // Check the request, and return { tenant, scopes }.`;
    const [variable] = SETTINGS[auth] ?? [];
    return variable ? `...(!env.${variable} && { ${nobody} }),` : [];
  });
  const policies = contract.settings.extensions.map(
    ({ name }) => `${quote(name)}: () => (): object => ${block([`throw notWritten(${quote(name)});`])},`,
  );
  const members = [
    "...options,",
    "spec,",
    "handlers,",
    "versions,",
    ...options,
    ...(authenticators.length > 0
      ? ["// A function that returns undefined lets nobody in.", `authenticators: ${block(authenticators)},`]
      : []),
    ...(policies.length > 0 ? [`extensions: ${block(policies)},`] : []),
    "docs: true,",
    "health: true,",
  ];
  const body = [
    ...(options.size > 0 ? ["const { env } = process;"] : []),
    `return createApi(${block(members)});`,
  ];
  return `import { type Api, type ApiOptions, createApi } from "specbound/server";
import { spec } from "../generated/server.js";
import { handlers${policies.length > 0 ? ", notWritten" : ""} } from "./handlers.js";
import { versions } from "./versions.js";

export function startApi(
  options: Pick<ApiOptions, "databaseUrl" | "redisUrl" | "logger" | "trustProxy">,
): Promise<Api> ${block(body)}
`;
}

function test({ operations }: Contract): string {
  const guarded = operations.find(({ isPublic }) => !isPublic);
  const path = guarded && guarded.basePath + guarded.path.replace(/\{[^}]*\}/g, "1");
  const signIn =
    guarded &&
    `
test(${quote(`${guarded.label} needs credentials`)}, async () => {
  const response = await send(${quote(guarded.method)}, ${quote(path)});

  assert.equal(response.status, 401);
});
`;
  return `import assert from "node:assert/strict";
import { after, test } from "node:test";
import { startApi } from "./api.js";

const api = await startApi({ databaseUrl: "memory:", logger: false });
after(() => api.close());

const send = (method: string, path: string) => api.fetch(new Request(\`http://localhost\${path}\`, { method }));

test("the API starts and is ready", async () => {
  const response = await send("GET", "/readyz");

  assert.equal(response.status, 200);
});
${signIn ?? ""}`;
}

function firstSteps(contract: Contract): string {
  const start = "Each operation answers 501 until you write its handler in `src/handlers.ts`.\n";
  if (!schemesOf(contract).some(({ auth }) => auth === "api-key")) return start;
  return `${start}To make a key:

\`\`\`sh
npx specbound keys create --tenant acme --name dev --scopes '*'
\`\`\`
`;
}
