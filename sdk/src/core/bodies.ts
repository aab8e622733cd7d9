import type { BodyEncoder } from "./operation.js";

export function json(mediaType = "application/json"): BodyEncoder {
  return (body) => [mediaType, JSON.stringify(body)];
}

/** Text or bytes as they are. With `anyType`, a `Blob` goes under its own media type if it has one. */
export function raw(mediaType: string, anyType?: boolean): BodyEncoder {
  return (body) => [(anyType && body instanceof Blob && body.type) || mediaType, toBlob(body)];
}

export function toBlob(content: unknown): Blob {
  // The method's signature allows only what a Blob can be made of.
  return new Blob([content as Blob]);
}
