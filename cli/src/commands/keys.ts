import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Contract, didYouMean, InputError, parseDuration } from "@specbound/contract";
import type { CreatedKey, Key } from "specbound/server";
import { choice, type ExitCode, parseArguments, type Terminal } from "../command.js";
import { STORE_HELP, STORE_OPTIONS, withStores } from "../stores.js";

export const help = `Usage: specbound keys create --tenant TENANT --name NAME [--scopes A,B] [--kind secret|publishable|signing]
                             [--environment live|test] [--expires DATE|DURATION] [--client APP]
       specbound keys list [--tenant TENANT] [--client APP]
       specbound keys rotate ID [--grace DURATION]     the old key works on for this long (default: 24h)
       specbound keys revoke ID
       specbound keys reencrypt                        move signing secrets to the first ENCRYPTION_KEY

  --spec FILE          where create and rotate find the key prefix and the scopes
                       (default: spec/openapi.yaml, else generated/openapi.json)
  --format text|json

${STORE_HELP} With REDIS_URL, servers hear of a change at once and not within 5 s.
Signing keys need ENCRYPTION_KEY: the server's encryptionKey, or its list with commas.`;

const TEXT = { type: "string" } as const;
const SHARED = { ...STORE_OPTIONS, format: TEXT, spec: TEXT } as const;
const AUDIT = { by: "specbound keys" };

/** What an action has to say: for `--format json`, and for people. */
type Report = { readonly json: object; readonly text: string };
type Action = (args: readonly string[], terminal: Terminal) => Promise<Report>;

async function contractOf(spec: string | undefined, { cwd }: Terminal): Promise<Contract> {
  const path =
    spec ?? ["spec/openapi.yaml", "generated/openapi.json"].find((each) => existsSync(resolve(cwd, each)));
  if (path === undefined)
    throw new InputError("there is no spec/openapi.yaml here. Name the spec with --spec.");
  const { loadSpec } = await import("@specbound/contract/load");
  return (await loadSpec(path, { cwd })).contract;
}

function parseExpiry(text: string): Date {
  const duration = parseDuration(text);
  const date = new Date(duration === undefined ? text : Date.now() + duration);
  if (duration === undefined && !(/^\d{4}-\d\d-\d\d/.test(text) && date.getTime() > Date.now())) {
    throw new InputError(
      `--expires takes a duration such as 90d, or a future date as YYYY-MM-DD, not "${text}".`,
    );
  }
  return date;
}

function describeSecret({ id, tenant, scopes, secret }: CreatedKey): string {
  const grants = scopes.length > 0 ? `the scopes ${scopes.join(", ")}` : "no scopes";
  return `Created ${id} for ${tenant}, with ${grants}. Its secret is shown only now:\n\n  ${secret}\n`;
}

function describeKeys(keys: readonly Key[]): string {
  const day = (date: Date | null): string => date?.toISOString().slice(0, 10) ?? "never";
  const rows = [
    ["ID", "TENANT", "NAME", "KEY", "STATUS", "EXPIRES", "LAST USED", "SCOPES"],
    ...keys.map((key) => [
      key.id,
      key.tenant,
      key.name,
      key.hint,
      key.status,
      day(key.expiresAt),
      day(key.lastUsedAt),
      key.scopes.join(","),
    ]),
  ];
  const widths = rows.reduce(
    (most, row) => row.map((cell, column) => Math.max(cell.length, most[column] ?? 0)),
    [0],
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

const ACTIONS: Readonly<Record<string, Action>> = {
  async create(args, terminal) {
    const { values } = parseArguments(args, [], {
      ...SHARED,
      tenant: TEXT,
      name: TEXT,
      scopes: { ...TEXT, multiple: true },
      kind: TEXT,
      environment: TEXT,
      expires: TEXT,
      client: TEXT,
    });
    if (values.tenant === undefined || values.name === undefined)
      throw new InputError("keys create needs --tenant and --name.");
    const wanted = {
      tenant: values.tenant,
      name: values.name,
      scopes: values.scopes?.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean),
      kind: choice("kind", values.kind, ["secret", "publishable", "signing"]),
      environment: choice("environment", values.environment, ["live", "test"]),
      expiresAt: values.expires === undefined ? undefined : parseExpiry(values.expires),
      clientId: values.client,
    };
    const access = {
      dataDir: values["data-dir"],
      create: true,
      contract: await contractOf(values.spec, terminal),
    };
    const key = await withStores(terminal, access, ({ keys }) => keys.create(wanted, AUDIT));
    return { json: key, text: describeSecret(key) };
  },

  async list(args, terminal) {
    const { values } = parseArguments(args, [], { ...SHARED, tenant: TEXT, client: TEXT });
    const filter = { tenant: values.tenant, clientId: values.client };
    const found = await withStores(terminal, { dataDir: values["data-dir"] }, ({ keys }) =>
      keys.list(filter),
    );
    return { json: { keys: found }, text: found.length > 0 ? describeKeys(found) : "There are no keys." };
  },

  async rotate(args, terminal) {
    const { values, positionals } = parseArguments(args, ["ID"], { ...SHARED, grace: TEXT });
    const [id = ""] = positionals;
    const { grace = "24h" } = values;
    const graceMs = /^0[a-z]*$/.test(grace) ? 0 : parseDuration(grace);
    if (graceMs === undefined)
      throw new InputError(`--grace takes 0 or a duration such as 30m, 24h or 7d, not "${grace}".`);
    const access = { dataDir: values["data-dir"], contract: await contractOf(values.spec, terminal) };
    return withStores(terminal, access, async ({ keys }) => {
      const key = await keys.rotate(id, { graceMs, ...AUDIT });
      const until = (await keys.get(id))?.expiresAt?.toISOString();
      return { json: key, text: `${describeSecret(key)}\n${id} works until ${until}.` };
    });
  },

  async revoke(args, terminal) {
    const { values, positionals } = parseArguments(args, ["ID"], SHARED);
    const [id = ""] = positionals;
    const key = await withStores(terminal, { dataDir: values["data-dir"] }, ({ keys }) =>
      keys.revoke(id, AUDIT),
    );
    return { json: key, text: `Revoked ${key.id} (${key.name}).` };
  },

  async reencrypt(args, terminal) {
    const { values } = parseArguments(args, [], SHARED);
    if (!terminal.env.ENCRYPTION_KEY)
      throw new InputError("set ENCRYPTION_KEY to the new key, a comma, and the old one.");
    const changed = await withStores(terminal, { dataDir: values["data-dir"] }, ({ keys }) =>
      keys.reencrypt(),
    );
    return {
      json: { reencrypted: changed },
      text: `Encrypted ${changed} signing secret${changed === 1 ? "" : "s"} again.`,
    };
  },
};

export async function run([name = "", ...args]: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const action = Object.hasOwn(ACTIONS, name) ? ACTIONS[name] : undefined;
  if (!action) {
    const names = Object.keys(ACTIONS);
    throw new InputError(`keys takes one of ${names.join(", ")}.${name && didYouMean(name, names)}`);
  }
  // Checked before the action, because a secret that is made and not printed is lost.
  const { values } = parseArgs({ args: [...args], options: { format: TEXT }, strict: false });
  const format = choice("format", values.format?.toString(), ["text", "json"]);
  const { json, text } = await action(args, terminal);
  terminal.print(format === "json" ? JSON.stringify(json, null, 2) : text);
  return 0;
}
