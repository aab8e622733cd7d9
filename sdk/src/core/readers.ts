import { ApiError } from "./errors.js";
import type { Reader } from "./operation.js";

export const readJson: Reader = async (response) => {
  const text = await response.text();
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    throw new ApiError(response, text);
  }
};

export const readText: Reader = (response) => response.text();

export const readBlob: Reader = (response) => response.blob();

export const readStream: Reader = async (response) => response.body;

/** For an operation with several kinds of success. */
export const readByType: Reader = (response) => {
  const type = response.headers.get("content-type") ?? "";
  if (!type || /[/+]json\b/i.test(type)) return readUndeclared(response);
  return /^text\/|[/+-](xml|yaml)\b/i.test(type) ? readText(response) : readBlob(response);
};

/** For a success whose body the spec does not describe. */
export const readUndeclared: Reader = (response) =>
  readJson(response).catch((error) => (error instanceof ApiError ? error.body : Promise.reject(error)));
