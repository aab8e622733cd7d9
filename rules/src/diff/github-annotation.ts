import { relative, resolve, sep } from "node:path";
import type { SourceLocation } from "@specbound/contract/load";

export interface Annotation {
  readonly level: "error" | "warning" | "notice";
  readonly title: string;
  readonly message: string;
  readonly location: SourceLocation;
}

interface Process {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

// GitHub cuts longer messages itself, without saying so.
const MAX_MESSAGE = 4000;

/** A GitHub Actions workflow command. It is one line whatever the text holds, so it cannot start another. */
export function githubAnnotation(
  { level, title, message, location }: Annotation,
  { cwd, env }: Process,
): string {
  const file = relative(env.GITHUB_WORKSPACE ?? cwd, resolve(cwd, location.file)).replaceAll(sep, "/");
  const properties = Object.entries({ file, line: location.line, title }).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const text = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message;
  return `::${level} ${properties.join(",")}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
