import { resolve } from "node:path";
import { InputError, isObject } from "@specbound/contract";
import { disk, type FileSource, type LoadedSpec, loadSpec } from "@specbound/contract/load";
import type { RuleDefinition, RulesetDefinition, RulesetFunctionContext } from "@stoplight/spectral-core";
import { LINT_RULES, type LintRule } from "./rules.js";
import { spectralRule } from "./spectral-rule.js";
import { Subject } from "./subject.js";

type Context = Pick<RulesetFunctionContext, "document" | "documentInventory">;

/** What `specbound lint` hands to Spectral: the bundle, with the spec that it has already read. */
export interface Preloaded {
  readonly loadedSpec: LoadedSpec;
}

const isPreloaded = (document: object): document is Preloaded => "loadedSpec" in document;

// By inventory, of which each run has a new one: an editor may keep its document while other files change.
const subjects = new WeakMap<object, Promise<Subject | InputError | undefined>>();

/** `undefined` for a document that is no spec's root, such as one of its other files open in an editor. */
function subjectOf(context: Context): Promise<Subject | InputError | undefined> {
  const subject =
    subjects.get(context.documentInventory) ??
    read(context).then(
      (spec) => spec && new Subject(spec),
      (error: unknown) => (error instanceof InputError ? error : Promise.reject(error)),
    );
  subjects.set(context.documentInventory, subject);
  return subject;
}

// Spectral's resolved document has lost the names and cycles of its schemas, so the spec is read again.
async function read({ document, documentInventory }: Context): Promise<LoadedSpec | undefined> {
  if (isPreloaded(document)) return document.loadedSpec;
  const { data } = document;
  if (!isObject(data) || (data.openapi ?? data.swagger) === undefined) return undefined;
  const root = document.source ?? "openapi.yaml";
  // In an editor the text is newer than the file.
  const text =
    "input" in document && typeof document.input === "string" ? document.input : JSON.stringify(data);
  const source: FileSource = {
    read: async (path) => (path === resolve(root) ? Buffer.from(text) : disk.read(path)),
  };
  // Whoever runs Spectral itself has let it fetch these already.
  const addresses = [root, ...Object.keys(documentInventory.referencedDocuments)];
  return loadSpec(root, { source, allowRemote: addresses.some((address) => /^https?:/i.test(address)) });
}

function definitionOf({ severity, description, check }: LintRule): RuleDefinition {
  return spectralRule(severity, description, async (context) => {
    const subject = await subjectOf(context);
    if (subject === undefined || subject instanceof InputError) return [];
    const faults = [...check(subject)];
    if (isPreloaded(context.document)) return faults;
    return faults.map(({ at, message }) => ({ at: subject.spec.routeTo(at), message }));
  });
}

/**
 * The rules of `specbound lint`, as a Spectral ruleset.
 *
 * @example
 * // .spectral.yaml
 * // extends: [specbound/rules]
 */
export const ruleset: RulesetDefinition = {
  rules: {
    "unreadable-spec": spectralRule("error", "The spec can be read and bundled.", async (context) => {
      const subject = await subjectOf(context);
      return subject instanceof InputError ? [{ at: [], message: subject.message }] : [];
    }),
    ...Object.fromEntries(Object.entries(LINT_RULES).map(([id, rule]) => [id, definitionOf(rule)])),
  },
};
