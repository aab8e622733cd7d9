import { asArray, asObject, type Contract, type Hop, type VersionResult } from "@specbound/contract";
import { ApiError } from "../../core/api-error.js";
import type { Call } from "../../core/call.js";
import { mountOf, singleHeader } from "../../core/message.js";
import { createRouter } from "../../core/routing/router.js";
import { entriesOf } from "../../policies/validation/response/headers.js";

/** Moves the URLs in the headers of `result` to the base path of `hop.older`. `shown` is what the adapter was given. */
export type Relink = (result: VersionResult, shown: VersionResult, hop: Hop, call: Call) => VersionResult;

const URL_HEADERS = ["location", "content-location", "link"];
const URL_PARTS = /^((?:https?:)?\/\/[^/?#]*)?([^?#]*)(.*)$/is;
/** A link's target, or a quoted parameter, which may look like one. */
const IN_LINK = /"(?:[^"\\]|\\.)*"|<([^<>]*)>/g;

export function hasLinks(thrown: unknown): boolean {
  const names = thrown instanceof ApiError ? Object.keys(thrown.headers ?? {}) : [];
  return names.some((name) => URL_HEADERS.includes(name.toLowerCase()));
}

/** `movedTo` is the base path that replaces those of a contract. */
export function createRelink(plans: readonly { contract: Contract; movedTo: string | undefined }[]): Relink {
  const sites = new Map(plans.map(({ contract, movedTo }) => [contract, siteOf(contract, movedTo)]));

  function moved(url: string, { older, newer }: Hop, { request, operation }: Call): string {
    const [from, to] = [sites.get(newer.contract), sites.get(older.contract)];
    const [, origin = "", path = "", rest = ""] = URL_PARTS.exec(url) ?? [];
    if (!from || !to || !operation) return url;
    const hosts = [singleHeader(request, "host")?.toLowerCase(), ...to.hosts];
    if (origin !== "" && !hosts.includes(hostOf(origin))) return url;
    const called = plans.find(({ contract }) => contract.operations.some(({ at }) => at === operation.at));
    const mounts = [mountOf(request, (called?.movedTo ?? operation.basePath) + operation.path), ""];
    for (const mount of mounts) {
      for (const base of from.bases.filter((each) => path.startsWith(`${mount}${each}/`))) {
        const relative = path.slice(mount.length + base.length);
        const match = to.route("GET", relative);
        if (match && "value" in match) return origin + mount + match.value + relative + rest;
      }
    }
    return url;
  }

  return (result, shown, hop, call) => {
    const names = URL_HEADERS.filter((name) => shown.headers?.[name]);
    if (names.length === 0) return result;
    const entries = [...entriesOf(result.headers ?? {})].map(([written, value]) => {
      const [name, text] = [written.toLowerCase(), names.includes(written.toLowerCase()) && String(value)];
      if (!text || text !== String(shown.headers?.[name])) return [written, value];
      const changed =
        name === "link"
          ? text.replace(IN_LINK, (whole, url) => (url ? `<${moved(url, hop, call)}>` : whole))
          : moved(text, hop, call);
      return [written, changed === text ? value : changed];
    });
    return { ...result, headers: Object.fromEntries(entries) };
  };
}

function siteOf({ operations, basePath, document }: Contract, movedTo: string | undefined) {
  const routes = operations.map((each) => ({
    method: "GET",
    path: each.path,
    value: movedTo ?? each.basePath,
  }));
  const bases = new Set([movedTo ?? basePath, ...routes.map(({ value }) => value)]);
  return {
    /** From a relative path, whatever its methods, to its base path. */
    route: createRouter(routes),
    bases: [...bases].sort((one, other) => other.length - one.length),
    hosts: asArray(document.servers).flatMap((each) => hostOf(String(asObject(each).url)) ?? []),
  };
}

function hostOf(url: string): string | undefined {
  return /\/\/([^/?#]+)/.exec(url)?.[1]?.toLowerCase();
}
