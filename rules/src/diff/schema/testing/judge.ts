import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { compareVersions, REQUEST, RESPONSE, ref } from "./compare.js";
import { type Json, NAMES, Random, SchemaMaker, subschemas } from "./random-schemas.js";
import { rewrite } from "./rewrites.js";

const VALUES_PER_PAIR = 300;

const ajv = addFormats.default(
  new Ajv2020({
    strict: false,
    validateSchema: false,
    allErrors: true,
    code: { optimize: false },
    logger: false,
  }),
);

function validator(Root: Json) {
  const schema = { ...ref("Root"), components: { schemas: { Root } } };
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (value: unknown) => validate(value);
}

const version = (components: Record<string, Json>) => ({ schema: ref("Root"), components });

/** The schema objects that apply to a value whatever it is. */
function unconditional(schemas: Json[], root: Json): Json[] {
  return schemas.flatMap((schema) =>
    typeof schema !== "object"
      ? []
      : [schema, ...unconditional([...(schema.allOf ?? []), ...(schema.$ref ? [root] : [])], root)],
  );
}

/** Whether all the value's properties are declared, by the schema itself or by a branch that the value matches. */
function isDeclared(value: Json, schemas: Json[], root: Json): boolean {
  if (typeof value !== "object" || value === null) return true;
  const parts = unconditional(schemas, root);
  return Object.entries(value).every(([key, member]) => {
    const below = parts.flatMap((part) =>
      Array.isArray(value) ? (part.prefixItems?.[key] ?? part.items ?? []) : (part.properties?.[key] ?? []),
    );
    return (Array.isArray(value) || below.length > 0) && isDeclared(member, below, root);
  });
}

/** A value that follows the schema's outline, and so is often valid. */
function near(schema: Json, root: Json, random: Random, depth: number): Json {
  if (depth === 0 || typeof schema !== "object" || random.below(10) === 0)
    return random.value(Math.min(depth, 1));
  if (schema.$ref) return near(root, root, random, depth);
  const inner = (each: Json) => near(each, root, random, depth - 1);
  const branches = [...(schema.anyOf ?? []), ...(schema.oneOf ?? []), ...(schema.allOf ?? [])];
  if (branches.length > 0 && random.below(2) === 0) return near(random.pick(branches), root, random, depth);
  if (schema.enum || "const" in schema) return random.pick(schema.enum ?? [schema.const]);
  const type = random.pick([schema.type ?? (schema.properties ? "object" : "any")].flat());
  if (type === "array")
    return random.times(0, 4, () => 0).map((_, index) => inner(schema.prefixItems?.[index] ?? schema.items));
  if (type !== "object") {
    const tries = random.times(6, 6, () => random.value(0));
    return (
      tries.find((each) => (each === null ? "null" : typeof each) === type.replace("integer", "number")) ??
      tries[0]
    );
  }
  const names = NAMES.filter(
    (name) => schema.required?.includes(name) || (schema.properties?.[name] && random.below(3) > 0),
  );
  return Object.fromEntries(names.map((name) => [name, inner(schema.properties?.[name])]));
}

/** Compares a random schema with an edited copy, and has Ajv look for what the comparison got wrong. */
export function judgeEdit(seed: number, plain: boolean) {
  const random = new Random(seed);
  const maker = new SchemaMaker(random, plain);
  const base = maker.schema(2);
  const revision = maker.edit(base);
  // Ajv does not ignore unknown properties as the reader of a response does.
  const isClosed = subschemas(base).some(
    (each) => each.additionalProperties === false || each.unevaluatedProperties === false,
  );
  const options = isClosed || seed % 2 === 0 ? REQUEST : RESPONSE;
  const [sender, receiver] = options === REQUEST ? [base, revision] : [revision, base];
  const [sends, receives] = [validator(sender), validator(receiver)];
  const isBreak = (value: unknown) => sends(value) && !receives(value);

  const changes = compareVersions(version({ Root: base }), version({ Root: revision }), options);
  const breaks = changes.filter(({ witness, unproven }) => witness || unproven);
  const values =
    breaks.length > 0
      ? []
      : random.times(VALUES_PER_PAIR, VALUES_PER_PAIR, () => near(sender, sender, random, 4));
  return {
    pair: { seed, sender, receiver },
    breaks,
    untrue: breaks.filter(({ witness }) => witness && !isBreak(witness.value)),
    missed: values.filter((value) => isDeclared(value, [sender], sender) && isBreak(value)).slice(0, 1),
  };
}

/** The alarms that a random schema and a rewrite of it raise, each as the base of the other and in both directions. */
export function judgeRewrite(seed: number) {
  const random = new Random(seed);
  const Root = new SchemaMaker(random, false).schema(2);
  const [original, rewritten] = [version({ Root }), version(rewrite(Root, random))];
  const alarms = [REQUEST, RESPONSE]
    .flatMap((options) => [
      ...compareVersions(original, rewritten, options),
      ...compareVersions(rewritten, original, options),
    ])
    .filter(({ severity }) => severity !== "info");
  return { pair: { seed, original: Root, rewritten: rewritten.components }, alarms };
}
