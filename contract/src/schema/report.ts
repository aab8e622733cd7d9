import type { JsonPath } from "../json.js";
import type { SchemaIssue } from "./validator.js";

/** Collects the issues at and below one place in a value, up to a limit that all places share. */
export class Report {
  constructor(
    private readonly limit: number,
    private readonly path: JsonPath = [],
    private readonly found: SchemaIssue[] = [],
  ) {}

  get full(): boolean {
    return this.found.length >= this.limit;
  }

  /** Without repeats, which arise where several parts of a schema say the same. */
  get issues(): SchemaIssue[] {
    return [...new Map(this.found.map((each) => [JSON.stringify(each), each])).values()];
  }

  at(key: string | number): Report {
    return new Report(this.limit, [...this.path, key], this.found);
  }

  add(message: string): void {
    if (!this.full) this.found.push({ path: this.path, message });
  }
}
