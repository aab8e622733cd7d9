import {
  asArray,
  type Contract,
  isObject,
  type JsonObject,
  type JsonPath,
  type Located,
  parsePointer,
} from "@specbound/contract";
import {
  createSchemaReader,
  type Discriminator,
  readDiscriminator,
  referencesOf,
  type SchemaReader,
} from "@specbound/contract/schema";
import { isSignificant } from "./vocabulary.js";

export type Part = Located<JsonObject>;

/** The schemas of one document as the runtime reads them, with the places where they stand. */
export class Source {
  readonly reader: SchemaReader;
  private readonly followed = new Set<string>();
  private readonly pointers = new Map<string, JsonPath>();

  constructor(contract: Pick<Contract, "document" | "dialect">) {
    this.reader = createSchemaReader(contract);
  }

  /** Where the schema's references lead. */
  targets(schema: unknown): Located[] {
    if (!isObject(schema)) return [];
    return referencesOf(schema, this.reader.dialect).map((ref) => {
      const at = this.pointers.get(ref) ?? parsePointer(ref) ?? [];
      this.pointers.set(ref, at);
      return { value: this.reader.resolve(ref, schema), at };
    });
  }

  hasFollowed(ref: string): boolean {
    return this.pointers.has(ref) || this.followed.has(ref);
  }

  /** Follows references for as long as nothing that matters stands beside them. */
  unwrap(schema: Located): Located {
    let current = schema;
    for (let seen: unknown[] = []; !seen.includes(current.value); ) {
      const [target, second] = this.targets(current.value);
      if (!target || second || !this.isBareReference(current.value)) break;
      seen = [...seen, current.value];
      current = target;
    }
    return current;
  }

  parts(schemas: readonly Located[]): Part[] {
    return this.reader.placedParts(schemas, this.followed);
  }

  discriminator(owner: JsonObject): Discriminator | undefined {
    return readDiscriminator(this.reader, owner);
  }

  private isBareReference(schema: unknown): boolean {
    return this.reader.dialect === "3.0" || !Object.keys(Object(schema)).some(isSignificant);
  }
}

export function childAt({ value, at }: Part, keyword: string): Located {
  return { value: value[keyword], at: [...at, keyword] };
}

export function listAt({ value, at }: Part, keyword: string): Located[] {
  return asArray(value[keyword]).map((each, index) => ({ value: each, at: [...at, keyword, index] }));
}

export function entriesAt({ value, at }: Part, keyword: string): (readonly [string, Located])[] {
  const entries = value[keyword];
  if (!isObject(entries)) return [];
  return Object.entries(entries).map(([name, each]) => [name, { value: each, at: [...at, keyword, name] }]);
}
