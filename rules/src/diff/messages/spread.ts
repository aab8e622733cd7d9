import {
  asArray,
  asObject,
  dereference,
  type JsonObject,
  type Parameter,
  type Schema,
} from "@specbound/contract";
import type { Comparison, Pair } from "../difference.js";

/** A name in the query or among the cookies: a parameter, or one property of an object that is exploded there. */
export interface Field extends Parameter {
  readonly object?: Parameter;
  /** Whether it is there whenever a property of its object is. */
  readonly isNeeded?: boolean;
}

const keyOf = ({ in: place, name }: Parameter): string => `${place} ${name}`;

/**
 * `?row=1&shelf=2` can be described by two parameters or by one exploded object. Where the two sides group the
 * same names differently, the objects give way to their properties, so that like is compared with like.
 */
export function spreadObjects(
  comparison: Comparison,
  parameters: Pair<readonly Parameter[]>,
): Pair<readonly Field[]> {
  const fields = (side: keyof Pair<unknown>): Field[] =>
    parameters[side].flatMap((each) => propertiesOf(each, comparison, side) ?? each);
  const [base, revision] = [fields("base"), fields("revision")];
  if (![...base, ...revision].some(({ object }) => object)) return parameters;
  const formers = new Map(base.map((field) => [keyOf(field), field]));
  const formerOf = (field: Field): Field | undefined => formers.get(keyOf(field));
  const regrouped = new Set(
    revision.flatMap((field) => {
      const former = formerOf(field);
      if (!former || former.object?.name === field.object?.name) return [];
      return [former.object, field.object].flatMap((object) => (object ? keyOf(object) : []));
    }),
  );
  const spread = (all: readonly Field[]): Field[] => [
    ...new Set(all.map((each) => (each.object && !regrouped.has(keyOf(each.object)) ? each.object : each))),
  ];
  const within = (all: readonly Field[], object?: Parameter): Field[] =>
    all.filter((each) => each.object === object);

  /** Whether old clients can send another property of the field's object without this one. */
  const canBeLeftOut = (field: Field): boolean => {
    const former = formerOf(field);
    const others = within(revision, field.object).flatMap((each) =>
      each === field ? [] : (formerOf(each) ?? []),
    );
    return others.some(({ object }) => !(former?.isNeeded && former.object === object));
  };
  /** Whether a required object, which asks for any one of its properties, asks for more than its fields say. */
  const asksMore = (object: Parameter): boolean => {
    const own = within(revision, object);
    const sent = own.flatMap((each) => formerOf(each) ?? []);
    const isSure = ({ required, object: former }: Field): boolean =>
      required || (former?.required === true && within(base, former).every((each) => sent.includes(each)));
    return own.length > 0 && !own.some(({ required }) => required) && !sent.some(isSure);
  };
  return {
    base: spread(base),
    revision: [
      ...spread(
        revision.map((each) => (each.isNeeded && canBeLeftOut(each) ? { ...each, required: true } : each)),
      ),
      ...parameters.revision.filter((each) => each.required && regrouped.has(keyOf(each)) && asksMore(each)),
    ],
  };
}

/** `undefined` unless the parameter is an object that travels as its properties, and they say all about it. */
function propertiesOf(
  object: Parameter,
  comparison: Comparison,
  side: keyof Pair<unknown>,
): Field[] | undefined {
  const { name, style, explode, mediaType, schema, schemaAt } = object;
  const isDeep = style === "deepObject";
  if ((object.in !== "query" && object.in !== "cookie") || mediaType || !(explode || isDeep))
    return undefined;
  const parts = comparison.compilers[side].reader.placedParts([{ value: schema, at: schemaAt }]);
  if (!parts.every(({ value }) => isPlain(value))) return undefined;
  const needed = new Set(parts.flatMap(({ value }) => asArray(value.required)));
  const declared = parts.flatMap(({ value, at }) =>
    Object.entries(asObject(value.properties)).map(([key, each]) => ({
      key,
      each,
      at: [...at, "properties", key],
    })),
  );
  const keys = new Set<unknown>(declared.map(({ key }) => key));
  if (keys.size === 0 || keys.size < declared.length || [...needed].some((key) => !keys.has(key)))
    return undefined;
  return declared.map(({ key, each, at }) => {
    const member: Schema = each === false ? false : asObject(each);
    const isNested = comparison.compilers[side].outline(member).has("object");
    const { deprecated, "x-sunset": sunset } = asObject(
      dereference(comparison[side].document, each, at).value,
    );
    return {
      ...object,
      name: isDeep ? `${name}[${key}]` : key,
      // A required object of one property cannot be sent without it.
      required: object.required && (needed.has(key) || keys.size === 1),
      style: isNested || !isDeep ? style : "form",
      explode: true,
      schema: member,
      schemaAt: at,
      definition: { deprecated, "x-sunset": sunset, ...asObject(each), ...object.definition },
      at,
      object,
      isNeeded: needed.has(key),
    };
  });
}

const ABOUT_WHOLE =
  /^(anyOf|oneOf|not|if|enum|const|default|(min|max)Properties|patternProperties|propertyNames|dependen\w+)$/;

function isPlain(schema: JsonObject): boolean {
  const { type = "object", additionalProperties, unevaluatedProperties } = schema;
  return (
    [type].flat().every((each) => each === "object" || each === "null") &&
    !(additionalProperties || unevaluatedProperties) &&
    !Object.keys(schema).some((keyword) => ABOUT_WHOLE.test(keyword))
  );
}
