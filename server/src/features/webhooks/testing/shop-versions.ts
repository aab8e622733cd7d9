import { shop, spec } from "./shop.js";

/** The shop's spec at a version, whose orders have their id under the name `id`. */
export function shopAt(version, id = "id", without = undefined) {
  const copy = JSON.parse(
    JSON.stringify(spec).replaceAll(
      '"required":["id"],"properties":{"id"',
      `"required":["${id}"],"properties":{"${id}"`,
    ),
  );
  delete copy.webhooks[without];
  return { ...copy, info: { ...copy.info, version } };
}

const renaming = (from, to) => (event) => {
  const { [from]: id, ...rest } = event.data;
  return { ...event, data: { [to]: id, ...rest } };
};

/** It calls an order's id `number`, and has no `order.paid`. */
export const v1 = {
  spec: shopAt("1.1.0", "number", "order.paid"),
  webhooks: { "order.created": renaming("ref", "number") },
};

/** It calls it `ref`. */
export const v2 = {
  spec: shopAt("2.0.0", "ref"),
  webhooks: { "order.created": renaming("id", "ref"), "order.paid": renaming("id", "ref") },
};

/** Options for version 3.0.0, with these older ones. */
export const shopWith = (versions = [v1, v2], more = {}) =>
  shop({ spec: shopAt("3.0.0"), versions, ...more });
