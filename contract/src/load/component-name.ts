import { posix } from "node:path";
import type { JsonObject } from "../json.js";
import type { Place } from "./spec-file.js";

// These say what part of something a target is, not what it is.
const GENERIC = /^(index|schemas?|items|properties|content|components|definitions|\$defs|\d+|.*\/.*)$/;

/**
 * A name for a part of another file that no component in `taken` has: the last key of its pointer or the name of
 * its file, then that with what stands before it (`billing-Address`), then with a number.
 */
export function componentName({ file, at }: Place, taken: JsonObject, root: URL): string {
  // From the root file's folder, so that the name of the checkout plays no part.
  const base = file.url.origin === root.origin ? posix.dirname(root.pathname) : "/";
  const relative = posix.relative(base, file.url.pathname).replace(/^(\.\.\/)+|\.\w+$/g, "");
  const path = relative.split("/").slice(-2).map(decoded);
  const parts = [...path, ...at.map(String)];
  const telling = parts.filter((part) => !GENERIC.test(part)).map(plain);
  const [last = plain(path.at(-1) ?? "") || "Component", before] = telling.filter(Boolean).reverse();
  const free = (name: string): boolean => !Object.hasOwn(taken, name);
  const named = [last, ...(before ? [`${before}-${last}`] : [])].find(free);
  if (named) return named;
  let number = 2;
  while (!free(`${last}-${number}`)) number++;
  return `${last}-${number}`;
}

function decoded(segment: string): string {
  return new URLSearchParams(`name=${segment}`).get("name") ?? segment;
}

/** In the characters that OpenAPI allows in a component's name. */
function plain(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w.-]+/g, "-")
    .replace(/^-|-$/g, "");
}
