import { createSchemaCompiler } from "../index.js";

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const object = (properties: object, required: string[] = [], more: object = {}) => ({
  type: "object",
  properties,
  required,
  ...more,
});

/** A function from a value to its issues, each as `path: message`. */
export function validator(schema, { dialect = "3.1", schemas = {}, direction = "request", ...options } = {}) {
  const validate = createSchemaCompiler({ document: { components: { schemas } }, dialect }).compile(
    schema,
    direction,
    options,
  );
  return (value: unknown) => validate(value).map(({ path, message }) => `${path.join(".")}: ${message}`);
}
