/** A name from the spec, set off from the sentence around it. */
export function code(text: string): string {
  return `\`${text}\``;
}

export function codeList(names: Iterable<string>): string {
  return [...names].map(code).join(", ");
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function day(date: Date): string {
  return date.toISOString().slice(0, 10);
}
