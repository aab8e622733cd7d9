import { readContract } from "@specbound/contract";
import { diffSpecs } from "../diff-specs.js";

export const NOW = new Date("2030-06-15T12:00:00Z");

/** A document whose one operation, `POST /parcels`, has these fields. */
export function api(operation = {}, document = {}) {
  return {
    openapi: "3.1.0",
    info: { title: "Courier", version: "1.0.0" },
    paths: { "/parcels": { post: { responses: { 200: {} }, ...operation } } },
    ...document,
  };
}

export function json(schema = {}) {
  return { content: { "application/json": { schema } } };
}

/** Compares two documents without files: a place's "file" is its path in the document. */
export function diff(base, revision, options = {}) {
  const loaded = (document) => ({
    contract: readContract(document),
    files: [],
    locate: (at) => ({ file: at.join(" "), line: 1, column: 1 }),
  });
  return diffSpecs(loaded(base), loaded(revision), { now: NOW, ...options });
}

/** The ids of the rules that fire, with `!` before a break and `?` before a warning. */
export function verdicts(base, revision) {
  const marks = { breaking: "!", warning: "?", info: "" };
  return diff(base, revision).changes.map(({ rule, severity }) => marks[severity] + rule);
}
