import { ApiError } from "./errors.js";
import type { Reader } from "./operation.js";

export const typeOf = (response: Response): string =>
  response.headers.get("content-type")?.toLowerCase() ?? "";

/** A response's media type in lower case and without its parameters. Empty if it has none. */
export const essenceOf = (response: Response): string => typeOf(response).replace(/\s*;.*/, "");

/** Some servers send JSON without naming a type. */
export const mayBeJson = (type: string): boolean => /^$|[/+]json\b/.test(type);

/** Throws for bytes that the charset does not have, where `response.text()` would replace them. */
const decode = async (blob: Blob, type: string): Promise<string> => {
  const decoder = new TextDecoder(/charset="?([\w-]+)/.exec(type)?.[1], { fatal: true });
  // In one piece, some versions of Node read windows-1252 as ISO-8859-1.
  return decoder.decode(await blob.arrayBuffer(), { stream: true }) + decoder.decode();
};

export const readJson: Reader = async (response) => {
  const text = await response.text();
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    throw new ApiError(response, text);
  }
};

export const readText = async (response: Response): Promise<string> => {
  const blob = await response.blob();
  // A charset may be unknown or wrong, and UTF-8 is seldom valid by chance.
  return decode(blob, typeOf(response))
    .catch(() => decode(blob, ""))
    .catch(() => Promise.reject(new ApiError(response, blob)));
};

/** For a string schema. Frameworks send a string quoted or bare, and call either one JSON. */
export const readString: Reader = async (response) => {
  const text = await readText(response);
  if (!mayBeJson(typeOf(response)) || !/^\s*("|null\s*$)/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
};

export const readBlob: Reader = (response) => response.blob();

/** Node cancels a body that is not being read when its response is collected, so the body keeps the response. */
const owners = new WeakMap<ReadableStream, Response>();

export const readStream: Reader = async (response) => {
  if (response.body) owners.set(response.body, response);
  return response.body;
};

/** For a body that the spec does not describe: JSON parsed, text as a string, and anything else as it came. */
export const readByType: Reader = async (response) => {
  const type = typeOf(response);
  const blob = await response.blob();
  let text: string | undefined;
  if (!blob.size) return undefined;
  try {
    if (/^$|^text|[/+-](json|xml|yaml)\b/.test(type)) {
      text = await decode(blob, type);
      if (mayBeJson(type)) return JSON.parse(text);
    }
  } catch {
    // It is not what its type says, so the caller gets it as far as it could be read.
  }
  return text ?? blob;
};

/** For JSON without a schema, which is also what FastAPI declares for a file. HTML is a proxy's page. */
export const readJsonOrFile: Reader = (response) => {
  if (/^$|json|html/.test(typeOf(response))) return readJson(response);
  // The copy is read last: some versions of Node cancel a body when its copy is collected.
  const copy = response.clone();
  return readJson(response).catch(() => readByType(copy));
};

/** Picks the reader by a status such as `200`, or else by `2XX`. A part of a body is read as the whole would be. */
export const byStatus = (readers: Readonly<Record<string, Reader>>): Reader => {
  return (response) => {
    const { status } = response;
    const reader = readers[status] ?? readers["2XX"] ?? (status === 206 ? readers[200] : undefined);
    return (reader ?? readByType)(response);
  };
};

/** Picks the reader by the response's media type. `json` is for any other JSON, and `other` for the rest. */
export const byMediaType = (readers: Readonly<Record<string, Reader>>): Reader => {
  const known = new Map(Object.entries(readers));
  return (response) => {
    const type = essenceOf(response);
    return (known.get(type) ?? known.get(mayBeJson(type) ? "json" : "other") ?? readByType)(response);
  };
};
