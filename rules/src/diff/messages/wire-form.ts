import type { Parameter } from "@specbound/contract";
import { parseMediaType } from "./media-type.js";
import type { Shape } from "./outline.js";

export type Serialization = Pick<Parameter, "name" | "style" | "explode" | "mediaType">;

const DELIMITERS = new Map([
  ["spaceDelimited", "%20"],
  ["pipeDelimited", "|"],
]);

/**
 * A sample value of that shape as it travels, after OpenAPI's table of styles. Two serializations differ on
 * the wire exactly where these differ: `explode` means nothing for a scalar, say.
 */
export function wireForm({ name, style, explode, mediaType }: Serialization, shape: Shape): string {
  const essence = mediaType === undefined ? undefined : parseMediaType(mediaType).essence;
  if (essence !== undefined && !(essence === "text/plain" && shape === "scalar")) return essence;

  const exploded = { scalar: ["a"], array: ["a", "b"], object: ["k=a", "l=b"] }[shape];
  const flat = exploded.flatMap((item) => item.split("="));
  if (style === "simple") return (explode ? exploded : flat).join(",");
  if (style === "label") return `.${explode ? exploded.join(".") : flat.join(",")}`;
  if (style === "deepObject" && shape === "object") return `${name}[k]=a&${name}[l]=b`;
  if (style === "deepObject" && shape === "array") return `${name}[0]=a&${name}[1]=b`;

  const pairs = explode
    ? exploded.map((item) => (shape === "object" ? item : `${name}=${item}`))
    : [`${name}=${flat.join(DELIMITERS.get(style) ?? ",")}`];
  return style === "matrix" ? `;${pairs.join(";")}` : pairs.join("&");
}

/** The two wire forms for the first shape that they differ in, as the end of a sentence. */
export function wireChange(
  base: Serialization,
  revision: Serialization,
  shapes: Shape[],
): string | undefined {
  for (const shape of shapes) {
    const [before, after] = [base, revision].map((each) => wireForm(each, shape));
    if (before !== after) return `is now written as \`${after}\`, not as \`${before}\``;
  }
  return undefined;
}
