item:
  parameters:
    - name: sku
      in: path
      required: true
      description: The product's SKU.
      schema:
        $ref: ../components/products.yaml#/Sku
  get:
    operationId: inventory.get
    summary: Get the stock of a SKU
    description: Gives the quantity, and the `ETag` that an update needs.
    tags: [Inventory]
    security: [apiKey: [], oauth: [], signature: []]
    x-scopes: [inventory:read]
    x-mcp: true
    responses:
      "200":
        $ref: ../components/inventory.yaml#/TaggedStock
      "404":
        $ref: ../components/errors.yaml#/NotFound
  put:
    operationId: inventory.update
    summary: Set the stock of a SKU
    description: Sets the quantity, unless an order or another update has changed it since it was read.
    tags: [Inventory]
    security: [apiKey: [], oauth: [], signature: []]
    x-scopes: [inventory:write]
    parameters:
      - name: If-Match
        in: header
        description: The `ETag` that was read, or `*` to overwrite whatever is there. Without it the answer is 428.
        schema: { type: string, maxLength: 1000, examples: ["*"] }
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [quantity]
            properties:
              quantity: { description: How many there are., type: integer, minimum: 0, maximum: 1000000 }
          example: { quantity: 40 }
    responses:
      "200":
        $ref: ../components/inventory.yaml#/TaggedStock
      "404":
        $ref: ../components/errors.yaml#/NotFound
      "412":
        $ref: ../components/errors.yaml#/PreconditionFailed
      "428":
        $ref: ../components/errors.yaml#/PreconditionRequired

export:
  get:
    operationId: inventory.export
    summary: Export the stock as CSV
    description: |
      One row for each product in the catalogue. A cell that a spreadsheet would take for a formula
      gets an apostrophe in front.
    tags: [Inventory]
    security: [apiKey: [], oauth: [], signature: []]
    x-scopes: [inventory:read]
    x-rate-limit: [export]
    x-deployment: current
    responses:
      "200":
        description: The columns `sku`, `name` and `quantity`, in the order of the SKUs.
        content:
          text/csv:
            schema: { type: string }
            example: "sku,name,quantity\r\nMUG-BLUE,Blue mug,25\r\n"
