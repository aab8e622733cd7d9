import { asObject, type Contract, isObject } from "@specbound/contract";
import type { Finding, Witness } from "@specbound/rules/diff";

export interface ShownWitness {
  readonly caption: string;
  readonly lines: readonly string[];
}

// A witness to a length limit is as long as the limit. The JSON format has it whole.
const MAX_LINE = 400;

/** A finding's witness as the HTTP message that shows the break. */
export function showWitness(
  { witness, operation, rule }: Finding,
  base?: Contract,
): ShownWitness | undefined {
  if (!witness) return undefined;
  const message = witness.in === "response-body" ? "response" : "request";
  const caption = rule.startsWith("response-")
    ? `This ${message} was impossible and can now come${message === "response" ? ` from ${operation}` : ""}:`
    : `This ${message} worked and now fails:`;
  const lines = messageOf(witness, operation, base).map((line) =>
    line.length > MAX_LINE ? `${line.slice(0, MAX_LINE)}… (${line.length} characters)` : line,
  );
  return { caption, lines };
}

function messageOf(
  { value, parameter, mediaType, status }: Witness,
  label: string,
  base?: Contract,
): string[] {
  const operation = base?.operations.find((each) => each.label === label);
  const start = operation ? `${operation.method} ${operation.basePath}${operation.path}` : label;
  if (!parameter) {
    return [status ? `HTTP ${status}` : start, `Content-Type: ${mediaType}`, "", bodyOf(value, mediaType)];
  }
  const { name, in: place } = parameter;
  const declared = operation?.parameters.find((each) => each.name === name && each.in === place);
  const isPlain = !declared?.mediaType && (declared?.style === "form" || declared?.style === "simple");
  const items = [value].flat();
  if (!isPlain || items.length === 0 || items.some((item) => typeof item === "object")) {
    return [start, `with the ${place} parameter ${name} = ${JSON.stringify(value)}`];
  }
  const encoded = items.map((item) => encode(String(item)));
  if (place === "header") return [start, `${name}: ${items.join(",")}`];
  if (place === "path") return [start.replace(`{${name}}`, () => encoded.join(","))];
  const pairs = (declared.explode ? encoded : [encoded.join(",")]).map((item) => `${name}=${item}`);
  return place === "cookie" ? [start, `Cookie: ${pairs.join("; ")}`] : [`${start}?${pairs.join("&")}`];
}

const encode = (text: string): string =>
  new URLSearchParams({ "": text }).toString().slice(1).replaceAll("+", "%20");

function bodyOf(value: unknown, mediaType = ""): string {
  if (typeof value === "string" && mediaType.startsWith("text/")) return value;
  const fields = Object.entries(asObject(value));
  const isFlatForm =
    mediaType.includes("urlencoded") &&
    isObject(value) &&
    fields.every(([, each]) => typeof each !== "object");
  return isFlatForm
    ? fields.map(([name, each]) => `${encode(name)}=${encode(String(each))}`).join("&")
    : JSON.stringify(value);
}
