import { builtInExtensions } from "../extensions/built-in.js";
import { checkExtension, type Extension, readExtension } from "../extensions/extension.js";
import { hidesInternal, internalExtension } from "../extensions/internal.js";
import { settingsExtension } from "../extensions/settings.js";
import { readSunset, sunsetExtension } from "../extensions/sunset.js";
import { asObject, type JsonObject, type JsonPath, valueAt } from "../json.js";
import { messageOf } from "../message-of.js";
import type { Contract, Operation } from "../model.js";
import type { Problem } from "../problem.js";
import { nearest } from "../suggest.js";

// Slips that are too far from the real name for an edit distance to catch. Keys are written without dashes.
const SLIPS: Readonly<Record<string, string>> = {
  xidempotent: "x-idempotency",
  xidempotencykey: "x-idempotency",
  xratelimiting: "x-rate-limit",
  xrequiredscopes: "x-scopes",
};

const SECOND_PLACES = new Map<Extension, string>([
  [sunsetExtension, "parameter"],
  [internalExtension, "path item"],
]);

export function checkExtensions(contract: Contract): Problem[] {
  const { document, schemes } = contract;
  const check = (on: string, at: JsonPath): Problem[] => checkKeys(contract, on, at);
  return [
    ...check("document", []),
    ...checkVersionDates(contract),
    ...["info", "components", "paths"].flatMap((key) => check(`${key} object`, [key])),
    ...Object.keys(asObject(document.paths)).flatMap((path) => check("path item", ["paths", path])),
    ...[...schemes.values()].flatMap(({ at }) => check("security scheme", at)),
    ...[...contract.operations, ...contract.webhooks].flatMap((each) => checkOperationKeys(contract, each)),
  ];
}

function checkVersionDates({ document, settings }: Contract): Problem[] {
  const { deprecated, sunset } = readExtension(settingsExtension, document) ?? {};
  return [
    ...(typeof deprecated === "string" && !settings.deprecated?.since ? ["deprecated"] : []),
    ...(sunset !== undefined && !settings.sunset ? ["sunset"] : []),
  ].map((key) => ({
    rule: "extension-shape",
    at: ["x-specbound", key],
    message: `x-specbound.${key} has a date that is not in the calendar.`,
  }));
}

/** One wrong level of indentation puts a key on a neighbour of the operation, where it would guard nothing. */
export function checkOperationKeys(contract: Contract, operation: Operation): Problem[] {
  const { at, parameters, requestBody, responses, definition } = operation;
  const check = (on: string, place: JsonPath): Problem[] => checkKeys(contract, on, place);
  return [
    ...check("operation", at),
    ...check("path item", at.slice(0, at.at(-2) === "additionalOperations" ? -2 : -1)),
    ...parameters.flatMap((parameter) => check("parameter", parameter.at)),
    ...(requestBody ? check("request body", requestBody.at) : []),
    ...check("responses object", [...at, "responses"]),
    ...responses.flatMap((response) => check("response", response.at)),
    ...(!readSunset(definition) && readExtension(sunsetExtension, definition)
      ? [
          {
            rule: "extension-shape",
            at: [...at, "x-sunset"],
            message: "x-sunset has a date that is not in the calendar.",
          },
        ]
      : []),
  ];
}

/** The keys of the object at a place. `on` says what kind of object it is. */
export function checkKeys({ document, settings }: Contract, on: string, at: JsonPath): Problem[] {
  const known = [...builtInExtensions, ...settings.extensions];
  if (hidesInternal(document)) known.push(internalExtension);
  const owner = asObject(valueAt(document, at));
  return Object.keys(owner).flatMap((key) => checkKey(known, on, owner, at, key));
}

function checkKey(
  known: readonly Extension[],
  on: string,
  owner: JsonObject,
  at: JsonPath,
  key: string,
): Problem[] {
  const problem = (rule: string, message: string): Problem[] => [{ rule, at: [...at, key], message }];
  if (key === "security" && on !== "document" && on !== "operation") {
    return problem("extension-misplaced", `security has no effect on the ${on}. Move it to the operation.`);
  }
  const extension = known.find(({ name }) => name === key);
  if (!extension) {
    const meant = meantBy(key, known);
    return meant ? problem("extension-misspelt", `unknown key "${key}". Did you mean "${meant}"?`) : [];
  }
  if (extension.on !== on && SECOND_PLACES.get(extension) !== on) {
    return problem(
      "extension-misplaced",
      `${key} has no effect on the ${on}. Move it to the ${extension.on}.`,
    );
  }
  try {
    return checkExtension(extension, owner, at);
  } catch (error) {
    const message = `the schema of ${key} cannot be used: ${messageOf(error)}.`;
    return [{ rule: "extension-shape", at: ["x-specbound", "extensions", key], message }];
  }
}

function meantBy(key: string, known: readonly Extension[]): string | undefined {
  if (key === "security" || key.startsWith("/")) return undefined;
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  if (!/^x/i.test(key)) {
    return known.find(({ name }) => plain(name) === `x${plain(key)}`)?.name ?? nearest(key, ["security"], 2);
  }
  if (Object.hasOwn(SLIPS, plain(key))) return SLIPS[plain(key)];
  const letters = (name: string): string => [...plain(name)].sort().join("");
  return known.find(({ name }) => {
    // Short names get less slack, or other tools' extensions (x-author, x-mock) would count as slips.
    const slack = plain(name).length > 8 ? 2 : 1;
    return letters(name) === letters(key) || nearest(plain(key), [plain(name)], slack) !== undefined;
  })?.name;
}
