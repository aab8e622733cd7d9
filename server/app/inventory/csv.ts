/** RFC 4180 text that a spreadsheet opens without running any of it. */
export function toCsv(rows: readonly (readonly (string | number)[])[]): string {
  return rows.map((row) => `${row.map(toCell).join(",")}\r\n`).join("");
}

// Some spreadsheets split at semicolons or tabs, and some read the full-width signs as formulas too.
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

function toCell(value: string | number): string {
  if (typeof value === "number") return String(value);
  const text = value.replace(FORMULA_START, "$1'");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
