import { matchSegment, normalize, parseSegment, type Segment } from "./segment.js";

export interface Route<T> {
  readonly method: string;
  /** The base path and the template: `/v1/orders/{id}`. */
  readonly path: string;
  readonly value: T;
}

/** The route, with its path values still percent-encoded; or the methods that the path does have. */
export type Match<T> =
  { readonly value: T; readonly pathValues: Record<string, string> } | { readonly allow: readonly string[] };

interface Node<T> {
  readonly literals: Map<string, Node<T>>;
  /** The most specific first. */
  readonly templates: { readonly segment: Segment; readonly node: Node<T> }[];
  readonly methods: Map<string, Leaf<T>>;
}

interface Leaf<T> {
  readonly value: T;
  readonly names: readonly string[];
  /** Has each name already, so that a copy is quick to fill, and `__proto__` is a name like any other. */
  readonly blank: Readonly<Record<string, string>>;
}

/**
 * Finds a request's route in a tree of path segments. From left to right, a literal segment wins over a
 * template, and a template with more literal text over one with less. A path without templates is final,
 * even if it lacks the method. `HEAD` falls back to `GET`.
 */
export function createRouter<T>(
  routes: readonly Route<T>[],
): (method: string, rawPath: string) => Match<T> | undefined {
  const root = createNode<T>();
  for (const route of routes) add(root, route);
  return (method, rawPath) => {
    const search: Search = { method, segments: rawPath.split("/"), values: [] };
    return find(root, 0, search) ?? allowed(search);
  };
}

function createNode<T>(): Node<T> {
  return { literals: new Map(), templates: [], methods: new Map() };
}

function add<T>(root: Node<T>, { method, path, value }: Route<T>): void {
  const names: string[] = [];
  let node = root;
  for (const text of path.split(/\/(?![^{]*\})/)) {
    const segment = parseSegment(text);
    names.push(...segment.names);
    node = segment.names.length === 0 ? literalChild(node, segment.key) : templateChild(node, segment);
  }
  const blank = Object.fromEntries(names.map((name) => [name, ""]));
  if (!node.methods.has(method)) node.methods.set(method, { value, names, blank });
}

function literalChild<T>({ literals }: Node<T>, text: string): Node<T> {
  const node = literals.get(text) ?? createNode();
  literals.set(text, node);
  return node;
}

function templateChild<T>({ templates }: Node<T>, segment: Segment): Node<T> {
  const known = templates.find((each) => each.segment.key === segment.key);
  if (known) return known.node;
  const node = createNode<T>();
  templates.push({ segment, node });
  templates.sort((a, b) => b.segment.literals.join("").length - a.segment.literals.join("").length);
  return node;
}

interface Search {
  readonly method: string;
  readonly segments: readonly string[];
  readonly values: string[];
  allow?: Set<string>;
}

function find<T>(node: Node<T>, depth: number, search: Search): Match<T> | undefined {
  const raw = search.segments[depth];
  if (raw === undefined) return arrive(node, search);
  const text = normalize(raw);
  const literal = node.literals.get(text);
  const direct = literal && find(literal, depth + 1, search);
  if (direct) return direct;
  const taken = search.values.length;
  for (const { segment, node: child } of node.templates) {
    const match = matchSegment(segment, text, search.values) && find(child, depth + 1, search);
    if (match) return match;
    search.values.length = taken;
  }
  return undefined;
}

function arrive<T>({ methods }: Node<T>, search: Search): Match<T> | undefined {
  const route = methods.get(search.method) ?? (search.method === "HEAD" ? methods.get("GET") : undefined);
  if (route) {
    const pathValues = { ...route.blank };
    route.names.forEach((name, index) => {
      pathValues[name] = search.values[index] ?? "";
    });
    return { value: route.value, pathValues };
  }
  for (const method of methods.keys()) {
    search.allow ??= new Set();
    search.allow.add(method);
    if (method === "GET") search.allow.add("HEAD");
  }
  // `DELETE /users/me` must not reach `/users/{id}` as the user named "me".
  return search.values.length === 0 ? allowed(search) : undefined;
}

function allowed({ allow }: Search): Match<never> | undefined {
  return allow && { allow: [...allow].sort() };
}
