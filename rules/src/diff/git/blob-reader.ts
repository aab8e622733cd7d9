import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { InputError } from "@specbound/contract";

interface Request {
  readonly kind: "blob" | "tree";
  resolve(content: Buffer | undefined): void;
  reject(error: Error): void;
}

/** Reads any number of files from a repository's objects through one `git cat-file`, which answers in order. */
export class BlobReader {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly waiting: Request[] = [];
  private chunks: Buffer[] = [];
  /** How many more bytes the answer that has begun needs. */
  private lacking = 0;
  private failure?: InputError;

  constructor(cwd: string, options: readonly string[] = []) {
    const command = ["cat-file", "--batch=%(objecttype) %(objectsize)", "--follow-symlinks"];
    this.child = spawn("git", [...options, ...command], { cwd });
    let complaint = "";
    this.child.stdout.on("data", (chunk: Buffer) => this.receive(chunk));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      complaint += text;
    });
    // A broken pipe means that git has ended, and "close" says why.
    this.child.stdin.on("error", () => {});
    this.child.on("error", ({ message }) => this.fail(message));
    this.child.on("close", () => this.fail(complaint.trim() || "it ended early."));
  }

  /** The content of `COMMIT:PATH`; `undefined` if that is no file, or for a tree no folder. */
  read(name: string, kind: Request["kind"] = "blob"): Promise<Buffer | undefined> {
    if (this.failure) return Promise.reject(this.failure);
    this.child.stdin.write(`${name}\n`);
    return new Promise((resolve, reject) => this.waiting.push({ kind, resolve, reject }));
  }

  close(): void {
    this.child.stdin.end();
  }

  private receive(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.lacking -= chunk.length;
    if (this.lacking > 0) return;
    let rest = Buffer.concat(this.chunks);
    for (let start = rest.indexOf("\n") + 1; start > 0; start = rest.indexOf("\n") + 1) {
      const [, type, size] = /^(\w+) (\d+)\n$/.exec(rest.toString("utf8", 0, start)) ?? [];
      const end = size === undefined ? start : start + Number(size) + 1;
      this.lacking = end - rest.length;
      if (this.lacking > 0) break;
      const request = this.waiting.shift();
      request?.resolve(type === request.kind ? rest.subarray(start, end - 1) : undefined);
      rest = rest.subarray(end);
    }
    this.chunks = [rest];
  }

  private fail(cause: string): void {
    this.failure ??= new InputError(`git could not read the spec: ${cause}`);
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
  }
}
