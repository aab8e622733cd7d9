import type { JsonPath } from "../json.js";

/** A map from paths, in which an entry also covers all that lies below it. */
export class PathMap<T> {
  private value: T | undefined;
  private readonly children = new Map<string, PathMap<T>>();

  /** Replaces the entries at and below `path`. */
  set(path: JsonPath, value: T): void {
    let node: PathMap<T> = this;
    for (const key of path) {
      const child = node.children.get(String(key)) ?? new PathMap<T>();
      node.children.set(String(key), child);
      node = child;
    }
    node.value = value;
    node.children.clear();
  }

  /** The entry at `path` or its nearest ancestor, and the rest of the path from there. */
  nearest(path: JsonPath): { value: T; rest: JsonPath } | undefined {
    let found: { value: T; rest: JsonPath } | undefined;
    let node: PathMap<T> | undefined = this;
    for (let depth = 0; node && depth <= path.length; depth++) {
      if (node.value !== undefined) found = { value: node.value, rest: path.slice(depth) };
      node = node.children.get(String(path[depth]));
    }
    return found;
  }
}
