ProductId:
  name: id
  in: path
  required: true
  description: The product's id.
  schema: { type: string, maxLength: 100 }

Sku:
  description: The shop's own code for a product.
  type: string
  pattern: "^[A-Za-z0-9][A-Za-z0-9_-]*$"
  maxLength: 64
  examples: [MUG-BLUE]

ProductName:
  description: What customers see.
  type: string
  minLength: 1
  maxLength: 200
  examples: [Blue mug]

ProductDescription:
  description: More about the product.
  type: string
  maxLength: 2000
  examples: ["Stoneware, 350 ml."]

Price:
  description: The price of one, in cents.
  type: integer
  minimum: 0
  maximum: 100000000
  examples: [1400]

Product:
  description: Something that the shop sells.
  type: object
  additionalProperties: false
  required: [id, sku, name, price, stock, hasImage, createdAt]
  properties:
    id: { description: The same in every deployment that it is copied to., type: string, readOnly: true }
    sku: { $ref: "#/Sku" }
    name: { $ref: "#/ProductName" }
    description: { $ref: "#/ProductDescription" }
    price: { $ref: "#/Price" }
    stock:
      description: How many there are to begin with. A SKU that another deployment has keeps its stock.
      type: integer
      minimum: 0
      maximum: 1000000
      writeOnly: true
      examples: [25]
    hasImage: { description: Whether an image has been uploaded., type: boolean, readOnly: true }
    createdAt: { description: When it was created., type: string, format: date-time, readOnly: true }

ProductChanges:
  description: The fields to change. The others stay as they are.
  type: object
  additionalProperties: false
  minProperties: 1
  properties:
    name: { $ref: "#/ProductName" }
    description: { $ref: "#/ProductDescription" }
    price: { $ref: "#/Price" }

ProductPage:
  description: One page of products.
  type: object
  required: [data, meta]
  properties:
    data: { description: Newest first., type: array, maxItems: 100, items: { $ref: "#/Product" } }
    meta: { $ref: "pages.yaml#/PageMeta" }

OneProduct:
  description: The product.
  content:
    application/json:
      schema:
        $ref: "#/Product"
