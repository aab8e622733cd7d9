NotFound:
  description: The caller's shop has no such thing.
  content:
    application/json:
      schema:
        $ref: "#/Refusal"

Conflict:
  description: The request does not fit the present state of the shop.
  content:
    application/json:
      schema:
        $ref: "#/Refusal"

PreconditionFailed:
  description: It has changed since it was read. Read it again.
  content:
    application/json:
      schema:
        $ref: "#/Refusal"

PreconditionRequired:
  description: The `If-Match` header is missing.
  content:
    application/json:
      schema:
        $ref: "#/Refusal"

Refusal:
  description: Why the shop refused a request.
  type: object
  required: [code, status, message, requestId]
  properties:
    code:
      description: A stable name for the cause.
      type: string
      enum:
        - NOT_FOUND
        - CONFLICT
        - OUT_OF_STOCK
        - DEPLOYMENT_NOT_READY
        - IDEMPOTENCY_IN_PROGRESS
        - PRECONDITION_FAILED
        - PRECONDITION_REQUIRED
    status: { description: The HTTP status., type: integer }
    message: { description: "The cause, for people.", type: string }
    data: { description: Details that depend on the code., type: object, additionalProperties: true }
    requestId: { description: The `X-Request-Id` of this request., type: string }
