import {
  CORE_SCHEMA,
  EVENT_ID,
  type Event,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from "js-yaml";
import { type JsonPath, setMember } from "../json.js";
import { LIMITS, PAST_LIMIT } from "./limits.js";
import { duplicateKey, type Parsed, type Refuse } from "./parsed.js";

/** A value as it was written. An alias shares the `members` of its anchor. */
interface Node {
  /** For the member of a mapping, where its key starts. */
  readonly offset: number;
  /** Set for a scalar. */
  readonly spelling?: string;
  readonly value?: unknown;
  readonly members?: Map<string, Node> | Node[];
}

/**
 * Reads YAML 1.2 with merge keys into JSON values. It is built from the parser's events, as the library's own
 * loader keeps neither positions nor the spelling of `1.10`.
 */
export function parseYaml(text: string, refuse: Refuse): Parsed {
  const root = compose(text, readEvents(text, refuse), refuse);
  const nearest = (path: JsonPath): Node => {
    let node = root;
    for (const key of path) {
      const { members } = node;
      const child = Array.isArray(members) ? members[Number(key)] : members?.get(String(key));
      if (!child) break;
      node = child;
    }
    return node;
  };
  return {
    ...expand(root, refuse),
    offsetOf: (path) => nearest(path).offset,
    spellingOf: (path) => nearest(path).spelling,
  };
}

function readEvents(text: string, refuse: Refuse): Event[] {
  // The parser holds all events at once, so they are bounded first, by the marks that can start a value.
  const marks = /[,[{]|["'\]}] *:|[-?:](?=[\s,\]}])/g;
  for (let count = 0; text.length > LIMITS.values && marks.test(text); count++) {
    if (count > LIMITS.values) refuse(marks.lastIndex, PAST_LIMIT.values);
  }
  try {
    return parseLeniently(text);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes("maxDepth")) refuse(offset, PAST_LIMIT.depth);
    const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1);
    if (/^ *\t/.test(line)) refuse(offset, "a tab in the indentation. YAML is indented with spaces only.");
    const noBreak = text.search(/^[ -]*[\w$/-]+:\u00a0/m);
    if (noBreak >= 0) refuse(noBreak, "a no-break space after the colon. Use a plain space.");
    if (error.reason === "deficient indentation") {
      refuse(
        offset,
        "invalid YAML: a quote or bracket above is not closed, or this line needs more indentation.",
      );
    }
    const hint = /^[^\n:]*: +[^\s"'[{][^\n]*: /.test(line) ? ' A value that contains ": " needs quotes.' : "";
    refuse(offset, `invalid YAML: ${error.reason}.${hint}`);
  }
}

// YAML wants a closing bracket indented past its key, but people align the two and other parsers let them.
// Joining such a line to the one before moves no offset, and values are still read from the text as written.
function parseLeniently(text: string): Event[] {
  const options = { maxDepth: LIMITS.depth + 2 };
  try {
    return parseEvents(text, options);
  } catch (error) {
    if (!(error instanceof YAMLException) || error.reason !== "deficient indentation") throw error;
    const joined = text.replace(/\n(?= *[\]}][\]}, ]*$)/gm, (lineEnd, offset: number) =>
      /(^|\s)#[^"']*$/.test(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset)) ? lineEnd : " ",
    );
    return parseEvents(joined, options);
  }
}

function compose(text: string, events: Event[], refuse: Refuse): Node {
  const anchors = new Map<string, Node | undefined>();
  // Events are taken off the end, so that their memory is free for the nodes.
  events.reverse();

  /** The next node, or `undefined` at the end of its parent. `place` is where an empty one is said to be. */
  const read = (place: number, isMember = false): Node | undefined => {
    const event = events.pop();
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const target = anchors.get(anchor ?? "");
      if (target) return { ...target, offset: isMember ? place : event.anchorStart - 1 };
      const cause = anchors.has(anchor ?? "")
        ? "stands inside its own anchor. Use $ref for recursion"
        : "has no anchor before it. Text that starts with * needs quotes";
      refuse(event.anchorStart, `the alias *${anchor} ${cause}.`);
    }
    const tag = event.tagStart < 0 ? undefined : text.slice(event.tagStart, event.tagEnd);
    if (tag !== undefined && !/^!($|!|<tag:yaml\.org,2002:)/.test(tag)) {
      refuse(event.tagStart, `unknown YAML tag ${tag}. Text that starts with ! needs quotes.`);
    }
    if (anchor !== undefined) anchors.set(anchor, undefined);
    const start = event.type === EVENT_ID.SCALAR ? event.valueStart : event.start;
    const offset = isMember || start < 0 ? place : start;
    const node =
      event.type === EVENT_ID.SCALAR
        ? scalar(text, event, tag, offset)
        : { offset, members: event.type === EVENT_ID.SEQUENCE ? readList(start) : readMapping(start) };
    if (anchor !== undefined) anchors.set(anchor, node);
    return node;
  };

  const readList = (start: number): Node[] => {
    const items: Node[] = [];
    for (let item = read(start); item; item = read(item.offset)) items.push(item);
    return items;
  };

  let merged = 0;
  const readMapping = (start: number): Map<string, Node> => {
    const members = new Map<string, Node>();
    let inherited: Set<string> | undefined;
    for (let key = read(start); key; key = read(start)) {
      const { offset, spelling: name } = key;
      if (name === undefined)
        refuse(offset, "a key must be text. Text that starts with { or [ needs quotes.");
      if (name.startsWith("\u00a0")) refuse(offset, "a no-break space in the indentation. Use plain spaces.");
      const member = read(offset, true) ?? key;
      if (name !== "<<" || /["']/.test(text.charAt(offset - 1))) {
        if (members.has(name) && !inherited?.delete(name)) refuse(offset, duplicateKey(name));
        members.set(name, member);
        continue;
      }
      inherited ??= new Set();
      for (const { members: source } of Array.isArray(member.members) ? member.members : [member]) {
        if (!(source instanceof Map)) refuse(offset, "<< takes a mapping, or a list of them.");
        merged += source.size;
        if (merged > LIMITS.aliasedValues) refuse(offset, PAST_LIMIT.aliasedValues);
        for (const [each, node] of source) {
          if (members.has(each)) continue;
          members.set(each, node);
          inherited.add(each);
        }
      }
    }
    return members;
  };

  let root: Node | undefined;
  // Each document is a start event, one node and an end event.
  while (events.pop()) {
    const node = read(0);
    events.pop();
    if (node?.spelling === "") continue;
    if (root && node)
      refuse(node.offset, "a second YAML document starts here. A file holds one: remove the ---.");
    root = node;
  }
  return root ?? { offset: 0, value: null };
}

function scalar(text: string, event: ScalarEvent, tag: string | undefined, offset: number): Node {
  const spelling = getScalarValue(text, event);
  const typed = tag === undefined ? event.style === SCALAR_STYLE.PLAIN : /(int|float|bool|null)>?$/.test(tag);
  const value = typed ? CORE_SCHEMA.resolveImplicitScalarTag(spelling).value : spelling;
  // JSON has no .inf or .nan.
  return { offset, spelling, value: typeof value === "number" && !Number.isFinite(value) ? spelling : value };
}

/** The JSON value, with a copy of its anchor for each alias. */
function expand(root: Node, refuse: Refuse): Pick<Parsed, "data" | "values"> {
  const expanded = new Set<unknown>();
  let [values, aliased, characters] = [0, 0, 0];
  const build = (node: Node, depth: number, alias?: Node): unknown => {
    const { members, offset } = node;
    values++;
    characters += node.spelling?.length ?? 0;
    if (alias && ++aliased > LIMITS.aliasedValues) refuse(alias.offset, PAST_LIMIT.aliasedValues);
    if (characters > LIMITS.bytes) refuse(offset, `with its aliases expanded, ${PAST_LIMIT.bytes}`);
    if (!members) return node.value;
    if (depth > LIMITS.depth) refuse(offset, PAST_LIMIT.depth);
    const within = alias ?? (expanded.has(members) ? node : undefined);
    expanded.add(members);
    if (Array.isArray(members)) return members.map((item) => build(item, depth + 1, within));
    const object = {};
    for (const [key, member] of members) {
      characters += key.length;
      setMember(object, key, build(member, depth + 1, within));
    }
    return object;
  };
  const data = build(root, 1);
  return { data, values };
}
