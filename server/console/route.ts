import { useEffect, useState } from "preact/hooks";
import type { Session } from "./data/client.js";

export type Filters = Readonly<Record<string, string | undefined>>;

/** The view and its filters live in the URL's fragment, so that they can be bookmarked and shared. */
export interface Route {
  readonly view: string;
  readonly filters: Filters;
  /** An empty value removes its filter. */
  setFilters(changes: Filters): void;
}

export interface ViewProps extends Omit<Route, "view"> {
  readonly session: Session;
}

export function queryString(values: Readonly<Record<string, unknown>>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== "");
  return given.length === 0
    ? ""
    : `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

export function linkTo(view: string, filters: Filters = {}): string {
  return `#/${view}${queryString(filters)}`;
}

export function useRoute(): Route {
  const [fragment, setFragment] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setFragment(location.hash);
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  const [, view = "", query = ""] = /^#\/(\w*)\??(.*)/.exec(fragment) ?? [];
  const filters = Object.fromEntries(new URLSearchParams(query));
  return {
    view,
    filters,
    setFilters(changes) {
      history.replaceState(null, "", linkTo(view, { ...filters, ...changes }));
      setFragment(location.hash);
    },
  };
}
