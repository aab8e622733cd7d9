import { asObject, dereference, didYouMean } from "@specbound/contract";
import type { Fault, Subject } from "../subject.js";
import { repeated } from "./structure.js";

const TEMPLATE = /\{([^{}]+)\}/g;

/** The names in a path's template and its declared path parameters must be the same. */
export function* checkPathParameters({ contract }: Subject): Iterable<Fault> {
  for (const { path, label, parameters, at } of contract.operations) {
    const names = [...path.matchAll(TEMPLATE)].map(([, name = ""]) => name);
    const declared = parameters.filter((parameter) => parameter.in === "path");
    const undeclared = names.filter((name) => !declared.some((parameter) => parameter.name === name));
    if (/[{}]/.test(path.replace(TEMPLATE, "")) || new Set(names).size < names.length) {
      yield { at: ["paths", path], message: `${path} has an empty, unclosed or repeated {name}.` };
    }
    for (const name of undeclared) {
      yield {
        at,
        message: `${label} does not declare its path parameter "${name}". Add it to "parameters".`,
      };
    }
    for (const parameter of declared.filter(({ name }) => !names.includes(name))) {
      const message = `${path} has no {${parameter.name}}.${didYouMean(parameter.name, undeclared)}`;
      yield { at: [...parameter.at, "name"], message };
    }
  }
}

export function* checkDuplicateParameters(subject: Subject): Iterable<Fault> {
  const nameOf = (entry: unknown): string => {
    const { name, in: location } = asObject(dereference(subject.contract.document, entry, []).value);
    return `the ${location} parameter "${location === "header" ? String(name).toLowerCase() : name}"`;
  };
  for (const owner of [...subject.all("path item"), ...subject.all("operation")]) {
    yield* repeated(owner, "parameters", nameOf);
  }
}

/** Two operations that no router can tell apart. */
export function* checkDuplicatePaths({ contract }: Subject): Iterable<Fault> {
  const labels = new Map<string, string>();
  for (const { method, basePath, path, label } of contract.operations) {
    const route = `${method} ${basePath}${path.replace(TEMPLATE, "{}")}`;
    const earlier = labels.get(route);
    if (earlier === undefined) labels.set(route, label);
    else
      yield {
        at: ["paths", path],
        message: `${label} matches the same requests as ${earlier}. Merge the two.`,
      };
  }
}
