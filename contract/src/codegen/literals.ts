// Line separators, and the controls that make an editor show code in another order than it runs in.
const MISLEADING = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

/** A JSON value as one line that is both JSON and JavaScript. */
export function quote(value: unknown): string {
  return JSON.stringify(value)
    .replace(MISLEADING, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replaceAll("${", "\\u0024{");
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}
