import {
  asObject,
  type Content,
  type Contract,
  dereference,
  isJson,
  type Parameter,
  type Schema,
} from "@specbound/contract";
import {
  type Arrival,
  createArrival,
  createResponseFilters,
  createSchemaCompiler,
  type Direction,
  type ResponseFilters,
  type SchemaCompiler,
  type SchemaIssue,
  TooCostly,
} from "@specbound/contract/schema";
import { type Choice, createVary, type Reach, Round, sizeOf, type Vary } from "../diff/schema/index.js";

const BACKGROUNDS = ["least", "full", "largest", 1, 2, 3, 4, 5, 6, 7, 8] as const;
/** In units of `sizeOf`. The first round may take this much, and all the others together as much again. */
const MOST_WORK = 150_000;

/** A parameter, a header or a body. */
export interface Slot<Key> {
  readonly key: Key;
  /** As a sentence names it. */
  readonly name: string;
  readonly schema: Schema;
  readonly isOptional?: boolean;
  /** Examples and witnesses. Those that the schema refuses are left out. */
  readonly seeds: readonly unknown[];
  /** Whether a value can be sent here at all. */
  readonly travels?: (value: unknown) => boolean;
}

/** Makes the valid messages of one version, and judges those that reach it. */
export class Samples {
  readonly compiler: SchemaCompiler;
  readonly arrive: Arrival;
  private readonly filters: ResponseFilters;
  private readonly vary: Vary;

  constructor(readonly contract: Contract) {
    this.compiler = createSchemaCompiler(contract);
    this.arrive = createArrival(contract);
    this.filters = createResponseFilters(contract);
    this.vary = createVary(contract);
  }

  /** A body as a client reads it, and why that is invalid. With `isFiltered`, what the schema forbids is left out first. */
  asSent(
    schema: Schema,
    body: unknown,
    isFiltered = true,
  ): { sent: unknown; issues: readonly SchemaIssue[] } {
    const filter = isFiltered && this.filters.body(schema);
    try {
      const sent: unknown = JSON.parse(JSON.stringify(filter ? filter(body) : body) ?? "null");
      return { sent, issues: this.compiler.compile(schema, "response")(sent) };
    } catch (error) {
      // The filter matches patterns too, and gets the verdict that the validator gives.
      if (!(error instanceof TooCostly)) throw error;
      return { sent: body, issues: [{ path: [], message: error.message, undecided: true }] };
    }
  }

  /** The `example` and `examples` beside a schema. */
  examplesOf({ definition, at }: Content | Parameter): unknown[] {
    const named = Object.entries(asObject(definition.examples)).map(([name, entry]) =>
      asObject(dereference(this.contract.document, entry, [...at, "examples", name]).value),
    );
    return [
      definition.example,
      ...named.map(({ value, dataValue }) => (value === undefined ? dataValue : value)),
    ];
  }

  parameterSlot(parameter: Parameter, witnesses: readonly unknown[] = []): Slot<Parameter> {
    return {
      key: parameter,
      name: parameter.name,
      schema: parameter.schema,
      isOptional: !parameter.required,
      seeds: [...witnesses, ...this.examplesOf(parameter)],
      travels: (value) => travelsIn(parameter, value),
    };
  }

  /** Each value of each slot, against several backgrounds of the others. The smallest come first, and none twice. */
  *messages<Key>(
    slots: readonly Slot<Key>[],
    direction: Direction,
    reach: Reach,
    unchecked: (reason: string) => void,
  ): Generator<Map<Key, unknown>> {
    const sources = slots.map((slot) => {
      const variations = this.vary(slot.schema, direction, reach);
      if (variations.cutAt !== undefined)
        unchecked(`${slot.name} is so large that it was varied only ${variations.cutAt} levels deep`);
      return { slot, variations, validate: this.compiler.compile(slot.schema, direction, { maxIssues: 1 }) };
    });
    const seen = new Set<string>();
    let left = MOST_WORK;
    for (const background of BACKGROUNDS) {
      const round = new Round(background);
      const choices = sources.map(({ slot, variations, validate }): Choice<Key> => {
        const [first, ...others] = variations.in(round);
        const seeds = background === "least" ? slot.seeds : [];
        const all = [first, ...seeds, ...others].filter(
          (each) => each !== undefined && slot.travels?.(each) !== false,
        );
        const values = within(all, left).filter((each) => validate(each).length === 0);
        if (background === "least" && values.length === 0 && slot.schema !== false)
          unchecked(`no valid value was found for ${slot.name}`);
        return { key: slot.key, values: slot.isOptional ? [...values, undefined] : values };
      });
      if (choices.some(({ values }) => values.length === 0)) continue;
      const { base, changes } = round.combine(choices);
      for (const message of [base, ...changes.map((change) => new Map([...base, change]))]) {
        if (left < 0) {
          if (background !== "least") return;
          unchecked("there are too many samples");
          break;
        }
        const values = [...message.values()];
        left -= sizeOf(values);
        const text = JSON.stringify(values.map((each) => (each === undefined ? [] : [each])));
        if (seen.has(text)) continue;
        seen.add(text);
        // Samples share their members, and what comes from the wire does not.
        const copies: unknown[][] = JSON.parse(text);
        yield new Map(
          [...message.keys()].flatMap(
            (key, index) => copies[index]?.map((each) => [key, each] as const) ?? [],
          ),
        );
      }
      if (background === "least") left = MOST_WORK;
    }
  }
}

/** The first values, up to and with the one that spends the allowance. */
function within(values: readonly unknown[], allowance: number): readonly unknown[] {
  let spent = 0;
  const last = values.findIndex((value) => {
    spent += sizeOf(value);
    return spent > allowance;
  });
  return last < 0 ? values : values.slice(0, last + 1);
}

/** An empty list is the same as none, a path has no empty segments, and a header is ASCII. */
function travelsIn({ in: place, mediaType }: Parameter, value: unknown): boolean {
  if (mediaType !== undefined && isJson(mediaType)) return true;
  if (typeof value === "object" && value !== null && Object.keys(value).length === 0) return false;
  if (place === "path") return value !== "" && value !== null;
  return place !== "header" || (value !== null && /^[ -~]*$/.test(JSON.stringify(value)));
}
