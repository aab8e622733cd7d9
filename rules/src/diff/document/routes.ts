import {
  asArray,
  asObject,
  type Contract,
  type JsonObject,
  type JsonPath,
  type Operation,
  serverPath,
  valueAt,
} from "@specbound/contract";
import type { Comparison, Difference, Pair } from "../difference.js";
import { type Matched, match } from "../match.js";
import { code } from "../wording.js";

const VARIABLE = /\{([^}]*)\}/g;

export function templateNames(path: string): string[] {
  return Array.from(path.matchAll(VARIABLE), ([, name = ""]) => name);
}

export const shapeOf = (path: string): string => path.replace(VARIABLE, "{}");

/** Pairs operations by the URLs that reach them, and those whose URL changed by what stayed. */
export function matchOperations({ base, revision }: Pair<Contract>): Matched<Operation> {
  return match(
    base.operations,
    revision.operations,
    ({ method, basePath, path }) => `${method} ${basePath}${path}`,
    ({ method, basePath, path }) => `${method} ${shapeOf(basePath + path)}`,
    ({ method, path }) => `${method} ${shapeOf(path)}`,
    ({ operationId }) => operationId,
  );
}

/** Whether the URLs that reached an operation still do. */
export function compareRoutes(comparison: Comparison, { base, revision }: Pair<Operation>): Difference[] {
  const before = serversOf(comparison.base, base);
  const after = serversOf(comparison.revision, revision);
  // specbound's runtime serves the first URL's path alone; other servers answer under all that they list.
  const isOurs = comparison.revision.document["x-specbound"] !== undefined;
  const served = [revision.basePath, ...(isOurs ? [] : after.urls.map(pathOf))];
  const route = shapeOf(base.basePath + base.path);
  if (base.method === revision.method && served.some((prefix) => shapeOf(prefix + revision.path) === route)) {
    const addresses = after.urls.map((url) => shapeOf(url + revision.path));
    return before.urls
      .filter((url) => url.includes("//") && !addresses.includes(shapeOf(url + base.path)))
      .map((url) => ({ rule: "server-removed", message: `The server ${code(url)} is gone.`, at: after.at }));
  }
  if (base.method === revision.method && shapeOf(base.path) === shapeOf(revision.path)) {
    const message = `The base path is now ${code(revision.basePath || "/")}, not ${code(base.basePath || "/")}.`;
    return [{ rule: "base-path-changed", message, at: after.at }];
  }
  const message = `The operation moved to ${code(`${revision.method} ${revision.basePath}${revision.path}`)}.`;
  return [{ rule: "operation-moved", message, at: revision.at }];
}

const pathOf = (url: string): string => serverPath({ servers: [{ url }] }) ?? "";

function serversOf({ document }: Contract, operation: Operation): { urls: string[]; at: JsonPath } {
  const owners = [operation.at, ["paths", operation.path], operation.at.slice(0, -1)];
  const owner = owners.find((at) => asArray(valueAt(document, [...at, "servers"])).length > 0) ?? [];
  const at = [...owner, "servers"];
  return { urls: asArray(valueAt(document, at)).map(asObject).flatMap(urlsOf), at };
}

/** A server's URL with its variables at their defaults, and with each other value of one variable. */
function urlsOf({ url, variables }: JsonObject): string[] {
  if (typeof url !== "string") return [];
  const fill = (chosen?: string, value?: unknown): string =>
    url
      .replace(VARIABLE, (whole, name: string) =>
        String(name === chosen ? value : (valueAt(variables, [name, "default"]) ?? whole)),
      )
      .replace(/\/+$/, "");
  const others = templateNames(url).flatMap((name) =>
    asArray(valueAt(variables, [name, "enum"])).map((value) => fill(name, value)),
  );
  return [...new Set([fill(), ...others])];
}
