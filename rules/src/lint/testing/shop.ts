/** A spec that follows every rule. Tests break it with `replace`. */
export const SHOP = `openapi: 3.1.0
info: { title: Shop, version: 1.0.0 }
x-specbound:
  scopes:
    orders:read: Read orders
    orders:write: Create orders
  buckets:
    export: { limit: 5, window: 1h }
security:
  - apiKey: [orders:read]
paths:
  /orders:
    get:
      operationId: orders.list
      summary: List orders
      description: Newest first.
      x-rate-limit: [export]
      parameters:
        - { name: limit, in: query, schema: { type: integer, maximum: 100, default: 20 } }
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema: { properties: { data: { type: array, items: { $ref: "#/components/schemas/Order" } } } }
            text/csv:
              schema: { type: array, items: {} }
              example: "id,note"
  /orders/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    put:
      operationId: orders.replace
      summary: Replace an order
      description: All of it.
      x-scopes: [orders:write]
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
            examples: { small: { $ref: "#/components/examples/Small" } }
      responses:
        "204": { description: Done }
components:
  securitySchemes:
    apiKey: { type: http, scheme: bearer, x-auth: api-key }
  examples:
    Small:
      value:
        quantity: 1
  schemas:
    Order:
      type: object
      required: [id, quantity]
      properties:
        id: { type: string, readOnly: true, example: ord_1 }
        quantity: { type: integer, minimum: 1 }
        parent: { $ref: "#/components/schemas/Order" }
`;
