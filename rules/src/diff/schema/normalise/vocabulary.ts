type Holding = "schemas" | "named schemas" | "data";

const VOCABULARY: Readonly<Record<Holding, string>> = {
  schemas: `allOf anyOf oneOf not if then else items prefixItems additionalItems contains unevaluatedItems
    additionalProperties propertyNames unevaluatedProperties`,
  "named schemas": "properties patternProperties dependentSchemas dependencies",
  data: `type nullable enum const format pattern multipleOf minimum maximum exclusiveMinimum exclusiveMaximum
    minLength maxLength minItems maxItems uniqueItems minContains maxContains minProperties maxProperties
    required dependentRequired discriminator readOnly writeOnly default deprecated`,
};

const keywords = (holding: Holding): [string, Holding][] =>
  VOCABULARY[holding].split(/\s+/).map((keyword) => [keyword, holding]);

/** The keywords, besides references, whose change can be a finding, and what each of them holds. */
export const KEYWORDS: ReadonlyMap<string, Holding> = new Map([
  ...keywords("schemas"),
  ...keywords("named schemas"),
  ...keywords("data"),
]);

export function isSignificant(keyword: string): boolean {
  return KEYWORDS.has(keyword);
}
