import { checkVersions } from "../check-versions.js";

export const text = { type: "string" };
export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const list = (items, rest = {}) => ({ type: "array", items, ...rest });
export const json = (schema) => ({ content: { "application/json": { schema } } });
export const body = (schema) => ({ required: true, ...json(schema) });
export const parameter = (place: string, name: string, schema, required = place === "path") => ({
  name,
  in: place,
  required,
  schema,
});

/** An object whose properties are required, unless their names end in `?`. */
export function object(members, rest = {}) {
  return {
    type: "object",
    properties: Object.fromEntries(
      Object.entries(members).map(([name, each]) => [name.replace("?", ""), each]),
    ),
    required: Object.keys(members).filter((name) => !name.endsWith("?")),
    ...rest,
  };
}

/** A document with operations under keys such as `POST /notes notes.create`. */
export function api(version: string, operations, schemas = {}, rest = {}) {
  const paths = {};
  for (const [key, operation] of Object.entries<object>(operations)) {
    const [method, path, operationId] = key.split(" ");
    paths[path] = {
      ...paths[path],
      [method.toLowerCase()]: { operationId, responses: { 204: {} }, ...operation },
    };
  }
  return { openapi: "3.1.0", info: { title: "Test", version }, paths, components: { schemas }, ...rest };
}

export async function check(spec, versions, options = {}) {
  const warnings: string[] = [];
  const problems = await checkVersions({ spec, versions, warn: (line) => warnings.push(line), ...options });
  return { problems, warnings, headlines: problems.map(({ message }) => message.split("\n")[0]) };
}

export const ALL_WELL = { problems: [], warnings: [], headlines: [] };
