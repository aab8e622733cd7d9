import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { InputError, messageOf } from "@specbound/contract";
import { NOTICE } from "./source-text.js";

export interface OutputFile {
  /** Absolute. */
  readonly path: string;
  /** `undefined` for a file of an earlier run that has to go. */
  readonly text: string | undefined;
  /** Whether what stands at the path now may be replaced. */
  readonly isOurs: boolean;
}

/** A file's text with LF line ends, whatever the checkout has; `undefined` if there is no such file. */
export function readText(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new InputError(`cannot write ${path}: ${causeOf(error)}.`);
  }
}

export function hasNotice(path: string): boolean {
  return readText(path)?.split("\n", 1)[0]?.includes(NOTICE) ?? false;
}

/** The paths of the folders in a folder; none if it is missing or no folder. */
export function foldersIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((each) => each.isDirectory()).map(({ name }) => join(folder, name));
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(codeOf(error))) return [];
    throw new InputError(`cannot read ${folder}: ${causeOf(error)}.`);
  }
}

/** Writes all the files beside their places first, so that a failure leaves the earlier output whole. */
export function writeAll(
  files: readonly { readonly path: string; readonly text: string | Uint8Array | undefined }[],
  cwd: string,
): void {
  const staged = (path: string): string => `${path}.${process.pid}.tmp`;
  const made: string[] = [];
  for (const { path, text } of files) {
    try {
      // Nothing would say so before the first file is replaced.
      if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
      if (text === undefined) continue;
      made.push(mkdirSync(dirname(path), { recursive: true }) ?? staged(path));
      writeFileSync(staged(path), text);
    } catch (error) {
      for (const each of made) rmSync(each, { recursive: true, force: true });
      throw new InputError(`cannot write ${relative(cwd, path)}: ${causeOf(error)}.`);
    }
  }
  for (const { path, text } of files) {
    if (text === undefined) rmSync(path, { force: true });
    else renameSync(staged(path), path);
  }
  const left = new Set(files.filter(({ text }) => text === undefined).map(({ path }) => dirname(path)));
  for (const folder of left) if (readdirSync(folder).length === 0) rmdirSync(folder);
}

const CAUSES = new Map([
  ["EACCES", "permission is denied"],
  ["EEXIST", "a file stands where a folder is needed"],
  ["EISDIR", "it is a folder"],
  ["ENOSPC", "the disk is full"],
  ["ENOTDIR", "a file stands where a folder is needed"],
  ["EROFS", "the file system is read-only"],
]);

function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

function causeOf(error: unknown): string {
  return CAUSES.get(codeOf(error)) ?? messageOf(error);
}
