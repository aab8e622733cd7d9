/** A media type or a range, in lower case. */
export interface MediaType {
  readonly essence: string;
  /** As `name=value`. */
  readonly parameters: readonly string[];
}

export function parseMediaType(text: string): MediaType {
  const [essence = "", ...parameters] = text.toLowerCase().replace(/[\s"]/g, "").split(";");
  // UTF-8 is what both sides assume where no charset is named.
  return { essence, parameters: parameters.filter((each) => each !== "" && each !== "charset=utf-8") };
}

/** Whether every body of type `narrow` is also one of type `wide`. */
export function covers(wide: MediaType, narrow: MediaType): boolean {
  if (!wide.parameters.every((each) => narrow.parameters.includes(each))) return false;
  if (wide.essence === narrow.essence || wide.essence === "*/*") return true;
  const [start = "", end] = wide.essence.split("*");
  return end !== undefined && narrow.essence.startsWith(start) && narrow.essence.endsWith(end);
}

/** Of several entries that cover a type, the most specific one describes it. */
export function mostSpecific<T extends { readonly type: MediaType }>(
  entries: readonly T[],
  type: MediaType,
): T | undefined {
  const covering = entries.filter((entry) => covers(entry.type, type));
  return covering.find((entry) => covering.every((other) => covers(other.type, entry.type))) ?? covering[0];
}
