import { ASCII, type Reader } from "./characters.js";
import type { Graph, Node } from "./nodes.js";
import { Positions } from "./positions.js";

/** Where the readers of one word lead. Those that lead alike, as the turns of a repeat do, go there together. */
interface Moves {
  /** Pairs of some readers' bits and the distance that they go. */
  readonly shifts: readonly number[];
  /** Pairs of some readers' bits and the position that they all go to. */
  readonly jumps: readonly number[];
  /** The readers that lead to many nodes, and are searched from each time. */
  readonly searched: number;
}

/** What holds for one combination of assertions. */
interface Table {
  readonly holding: number;
  readonly first: readonly number[];
  readonly byWord: (Moves | undefined)[];
}

export const MATCH = 1;
const MOST_SEARCHED = 64;
const MOST_TABLES = 256;

/** Takes all the ways through a graph one character further, up to 32 of them in one operation. */
export class Stepper {
  /** The readers that have read the last character, and those that wait for the next. */
  readonly done: Positions;
  readonly waiting: Positions;
  private readonly tables = new Map<number, Table>();
  private table?: Table;
  /** For each word, the bits of the readers that want the same characters. */
  private readonly classes: { readonly reads: Reader; bits: number }[][] = [];
  private readonly byAscii = new Array<Int32Array | undefined>(ASCII);
  private visits = 0;

  constructor(private readonly graph: Graph) {
    for (const { position, reads = () => false } of graph.readers) {
      const classes = this.classes[position >> 5] ?? [];
      this.classes[position >> 5] = classes;
      const same = classes.find((each) => each.reads === reads);
      if (same) same.bits |= 1 << position;
      else classes.push({ reads, bits: 1 << position });
    }
    this.done = new Positions(this.classes.length);
    this.waiting = new Positions(this.classes.length);
  }

  /** Moves on from `done` to `waiting`, where `holding` holds. Gives `MATCH` and the bits of the repeats it comes to. */
  follow(holding: number): number {
    const { done, waiting } = this;
    const table = this.table?.holding === holding ? this.table : this.tableFor(holding);
    let pending: Node[] | undefined;
    waiting.addAll(table.first);
    for (let index = 0; index < done.count; index++) {
      const word = done.used[index] ?? 0;
      const bits = done.take(word);
      const { shifts, jumps, searched } = table.byWord[word] ?? this.learn(word, table);
      for (let pair = 0; pair < shifts.length; pair += 2) {
        const movers = bits & (shifts[pair] ?? 0);
        if (movers === 0) continue;
        const distance = shifts[pair + 1] ?? 0;
        waiting.add(word + (distance >> 5), movers << distance);
        if (distance & 31) waiting.add(word + (distance >> 5) + 1, (movers >>> -distance) | 0);
      }
      for (let pair = 0; pair < jumps.length; pair += 2) {
        const target = jumps[pair + 1] ?? 0;
        if (bits & (jumps[pair] ?? 0)) waiting.add(target >> 5, 1 << target);
      }
      for (let left = bits & searched; left !== 0; left &= left - 1) {
        pending ??= [];
        pending.push(...(this.graph.readers[word * 32 + 31 - Math.clz32(left & -left)]?.next ?? []));
      }
    }
    done.count = 0;
    if (pending)
      for (const target of this.search(pending, holding) ?? []) waiting.add(target >> 5, 1 << target);
    let reached = waiting.has(0) ? MATCH : 0;
    for (const { position, bit } of this.graph.repeats) if (waiting.has(position)) reached |= bit;
    return reached;
  }

  /** Moves the readers that want this character from `waiting` to `done`, and drops the others. */
  read(code: number): void {
    const { done, waiting } = this;
    const known = code < ASCII ? (this.byAscii[code] ?? this.learnAscii(code)) : undefined;
    for (let index = 0; index < waiting.count; index++) {
      const word = waiting.used[index] ?? 0;
      const bits = waiting.take(word);
      done.add(word, bits & (known ? (known[word] ?? 0) : this.wanting(word, bits, code)));
    }
    waiting.count = 0;
  }

  private learnAscii(code: number): Int32Array {
    const words = Int32Array.from(this.classes, (_, word) => this.wanting(word, -1, code));
    this.byAscii[code] = words;
    return words;
  }

  private wanting(word: number, among: number, code: number): number {
    let found = 0;
    for (const { reads, bits } of this.classes[word] ?? []) if (bits & among && reads(code)) found |= bits;
    return found;
  }

  private tableFor(holding: number): Table {
    this.table = this.tables.get(holding);
    if (this.table) return this.table;
    if (this.tables.size === MOST_TABLES) this.tables.clear();
    const first = new Positions(this.classes.length);
    for (const target of this.search([this.graph.start], holding) ?? []) first.add(target >> 5, 1 << target);
    this.table = { holding, first: first.save(), byWord: this.classes.map(() => undefined) };
    this.tables.set(holding, this.table);
    return this.table;
  }

  private learn(word: number, { holding, byWord }: Table): Moves {
    let searched = 0;
    const edges: (readonly [from: number, to: number])[] = [];
    for (const { position, next } of this.graph.readers.slice(word * 32, word * 32 + 32)) {
      const targets = this.search([...next], holding, MOST_SEARCHED);
      if (!targets) searched |= 1 << position;
      for (const target of targets ?? []) edges.push([position, target]);
    }
    const byDistance = new Map<number, number>();
    const byTarget = new Map<number, number>();
    for (const [from, to] of edges) {
      byDistance.set(to - from, (byDistance.get(to - from) ?? 0) + 1);
      byTarget.set(to, (byTarget.get(to) ?? 0) + 1);
    }
    const shifts = new Map<number, number>();
    const jumps = new Map<number, number>();
    // Each edge goes with the larger company.
    for (const [from, to] of edges) {
      const isShift = (byDistance.get(to - from) ?? 0) >= (byTarget.get(to) ?? 0);
      const [moves, key] = isShift ? [shifts, to - from] : [jumps, to];
      moves.set(key, (moves.get(key) ?? 0) | (1 << from));
    }
    const pairs = (moves: Map<number, number>): number[] => [...moves].flatMap(([key, bits]) => [bits, key]);
    byWord[word] = { shifts: pairs(shifts), jumps: pairs(jumps), searched };
    return byWord[word];
  }

  /** The readers that these nodes lead to without reading; `undefined` if that takes more than `most` nodes. */
  private search(pending: Node[], holding: number, most?: number): number[] | undefined {
    const visit = ++this.visits;
    const found: number[] = [];
    let seen = 0;
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.visit === visit) continue;
      if (seen++ === most) return undefined;
      node.visit = visit;
      if (node.reads) found.push(node.position);
      else if (node.needs === undefined || node.needs & holding)
        for (const next of node.next) pending.push(next);
    }
    return found;
  }
}
