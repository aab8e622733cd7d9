created:
  post:
    operationId: order.created
    summary: An order was placed
    description: Sent once the order is stored and its stock is taken.
    x-scopes: [orders:read]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: components/orders.yaml#/OrderCreated
    responses:
      2XX:
        description: The event has arrived. After any other answer it is sent again.

cancelled:
  post:
    operationId: order.cancelled
    summary: An order was cancelled
    description: Sent once its items are back in stock. Cancelling it again sends nothing.
    x-scopes: [orders:read]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: components/orders.yaml#/OrderCancelled
    responses:
      2XX:
        description: The event has arrived. After any other answer it is sent again.
