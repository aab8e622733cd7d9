import { inParentheses } from "../source-text.js";

const MODULES = {
  bodies: ["json", "raw"],
  call: ["type ApiCall", "connect", "withMembers"],
  credentials: ["asBasic", "inAuthorization", "inCookie", "inHeader", "inQuery", "scheme"],
  forms: ["form", "multipart", "withAllFields"],
  items: ["events", "jsonLines"],
  offers: ["byValue"],
  options: ["type CallOptions", "type ClientOptions"],
  pages: ["byCount", "byCursor", "type PagedCall", "paged"],
  "rare-styles": [
    "asJson",
    "deepObject",
    "delimited",
    "exploded",
    "fullyEncoded",
    "label",
    "matrix",
    "reserved",
    "verbatim",
  ],
  "read-only": ["type ReadOnlyEntry", "jsonWithout", "writable"],
  readers: [
    "byMediaType",
    "byStatus",
    "readBlob",
    "readByType",
    "readJson",
    "readJsonOrFile",
    "readStream",
    "readString",
    "readText",
  ],
  results: ["type WithResponses"],
  servers: ["ownServer"],
  signing: ["signedRequest"],
  streams: ["type StreamCall", "type StreamMethod", "streamed"],
  styles: ["repeated", "simple"],
} as const;

type CoreExport = (typeof MODULES)[keyof typeof MODULES][number];

/** What `client.ts` imports. It takes only what it uses from the core, so that a bundler drops the rest. */
export class CoreImports {
  readonly #used = new Set<CoreExport>();
  #usesSchema = false;

  /** Notes the import, and returns the name. */
  use(name: CoreExport): string {
    this.#used.add(name);
    return name.replace("type ", "");
  }

  /** A type of `schema.ts`. Going through a namespace keeps its name from hiding one of the core's. */
  schemaType(name: string): string {
    this.#usesSchema = true;
    return `schema.${name}`;
  }

  call(name: CoreExport, ...args: string[]): string {
    return this.use(name) + inParentheses(args, 80);
  }

  statements(): string[] {
    const fromCore = Object.entries(MODULES).flatMap(([module, exports]) => {
      const used = exports.filter((name) => this.#used.has(name));
      if (used.length === 0) return [];
      const names = used.every((name) => name.startsWith("type "))
        ? `type { ${used.join(", ").replaceAll("type ", "")} }`
        : `{ ${used.join(", ")} }`;
      return [`import ${names} from "./core/${module}.js";`];
    });
    return this.#usesSchema ? [...fromCore, 'import type * as schema from "./schema.js";'] : fromCore;
  }
}
