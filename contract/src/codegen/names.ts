/** The letters and digits of a text, without accents. */
export function words(text: string): string[] {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .split(/(?:[^\p{L}\d]|\P{ID_Start}(?<!\d)|[\u{10000}-\u{10ffff}])+/u)
    .filter(Boolean);
}

export function pascalCase(text: string): string {
  return words(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

export function camelCase(text: string): string {
  const [first = "", ...rest] = words(text);
  const head =
    first === first.toUpperCase() ? first.toLowerCase() : first.replace(/^./, (c) => c.toLowerCase());
  return head + pascalCase(rest.join(" "));
}

/** `wanted`, or the first of `wanted2`, `wanted3` and so on that is free. It is added to `taken`. */
export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

/** The name that an API's SDK has until its owner gives it another. */
export function packageName(title: string): string {
  const slug = words(title)
    .join("-")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .slice(0, 200)
    .replace(/^-|-$/g, "");
  return `${slug || "api"}-sdk`;
}
