products:
  parameters:
    - $ref: ../components/deployments.yaml#/DeploymentChoice
  get:
    operationId: products.list
    summary: List products
    description: Lists the catalogue, newest product first.
    tags: [Products]
    security: [apiKey: [], oauth: [], dashboard: []]
    x-scopes: [products:read]
    x-publishable: true
    x-deployment: selectable
    x-pagination: { type: cursor, parameter: cursor, items: data, next: meta.nextCursor }
    x-mcp: true
    parameters:
      - $ref: ../components/pages.yaml#/Cursor
      - $ref: ../components/pages.yaml#/PageSize
    responses:
      "200":
        description: One page of products.
        content:
          application/json:
            schema:
              $ref: ../components/products.yaml#/ProductPage
      "404":
        $ref: ../components/errors.yaml#/NotFound
  post:
    operationId: products.create
    summary: Create a product
    description: Adds a product to the catalogue, with its first stock. Its SKU must be new there.
    tags: [Products]
    x-scopes: [products:write]
    x-deployment: selectable
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../components/products.yaml#/Product
          example: { sku: BOWL-RED, name: Red bowl, price: 1800, stock: 25 }
    responses:
      "201":
        $ref: ../components/products.yaml#/OneProduct
      "404":
        $ref: ../components/errors.yaml#/NotFound
      "409":
        $ref: ../components/errors.yaml#/Conflict

product:
  parameters:
    - $ref: ../components/products.yaml#/ProductId
    - $ref: ../components/deployments.yaml#/DeploymentChoice
  get:
    operationId: products.get
    summary: Get a product
    description: Gets one product by its id.
    tags: [Products]
    x-scopes: [products:read]
    x-publishable: true
    x-deployment: selectable
    responses:
      "200":
        $ref: ../components/products.yaml#/OneProduct
      "404":
        $ref: ../components/errors.yaml#/NotFound
  patch:
    operationId: products.update
    summary: Change a product
    description: Changes the fields that are given. Earlier orders keep the name and price that they had.
    tags: [Products]
    x-scopes: [products:write]
    x-deployment: selectable
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../components/products.yaml#/ProductChanges
          example: { price: 1600 }
    responses:
      "200":
        $ref: ../components/products.yaml#/OneProduct
      "404":
        $ref: ../components/errors.yaml#/NotFound

image:
  parameters:
    - $ref: ../components/products.yaml#/ProductId
    - $ref: ../components/deployments.yaml#/DeploymentChoice
  get:
    operationId: products.getImage
    summary: Get a product's image
    description: Gives the bytes that were uploaded.
    tags: [Products]
    x-scopes: [products:read]
    x-publishable: true
    x-deployment: selectable
    responses:
      "200":
        description: The image.
        content:
          image/png: {}
          image/jpeg: {}
          image/webp: {}
      "404":
        $ref: ../components/errors.yaml#/NotFound
  put:
    operationId: products.uploadImage
    summary: Upload a product's image
    description: Replaces the image that the product had.
    tags: [Products]
    x-scopes: [products:write]
    x-deployment: selectable
    requestBody:
      required: true
      content:
        multipart/form-data:
          schema:
            type: object
            additionalProperties: false
            required: [image]
            properties:
              image: { description: "A PNG, JPEG or WebP file.", type: string, format: binary }
    responses:
      "200":
        $ref: ../components/products.yaml#/OneProduct
      "404":
        $ref: ../components/errors.yaml#/NotFound

stock:
  get:
    operationId: products.getStock
    summary: Get a product's stock
    description: Use `inventory.get`, which also gives the `ETag` that an update needs.
    tags: [Products]
    deprecated: true
    x-sunset: { since: 2026-12-01, date: 2028-06-30 }
    x-scopes: [inventory:read]
    x-deployment: current
    parameters:
      - $ref: ../components/products.yaml#/ProductId
    responses:
      "200":
        description: The stock.
        content:
          application/json:
            schema:
              $ref: ../components/inventory.yaml#/Stock
      "404":
        $ref: ../components/errors.yaml#/NotFound
