/**
 * OpenAPI allows no query or fragment in a path, but specs have them: `/rest?method=list`, `/{bucket}#tagging`.
 * A `#` with a further segment or template behind it belongs to the path.
 */
export function splitPath(path: string): { template: string; query: string; fragment: string } {
  const [rest = "", fragment = ""] = path.split(/#([^/{}]*)$/);
  const [template = "", query = ""] = rest.split(/\?(?![^{]*\})(.*)/s);
  return { template, query, fragment };
}
