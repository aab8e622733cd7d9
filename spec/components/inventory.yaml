Stock:
  description: What is left of one product.
  type: object
  required: [sku, quantity]
  properties:
    sku: { $ref: "products.yaml#/Sku" }
    quantity: { description: How many can be ordered., type: integer, minimum: 0, examples: [25] }

TaggedStock:
  description: The stock.
  headers:
    ETag:
      description: Changes whenever the stock does. Send it as `If-Match` with an update.
      required: true
      schema: { type: string, examples: ['"7"'] }
  content:
    application/json:
      schema:
        $ref: "#/Stock"
