/** The key of the input under which each kind of parameter stands. */
export const PARAMETER_GROUPS = [
  ["path", "path"],
  ["query", "query"],
  ["headers", "header"],
  ["cookies", "cookie"],
] as const;
