EventType:
  type: object
  required: [type, summary, grantable]
  properties:
    type: { type: string }
    summary: { type: string }
    grantable: { description: Whether this user may subscribe to it., type: boolean }

Subscription:
  description: Types of event. Null for all, with those that are added later.
  type: [array, "null"]
  minItems: 1
  maxItems: 1000
  items: { type: string }

NewWebhookEndpoint:
  type: object
  additionalProperties: false
  required: [url]
  properties:
    url: { description: https and public., type: string }
    environment: { $ref: "schemas.yaml#/Environment" }
    events: { $ref: "#/Subscription" }
    version: { description: One that is served. The newest unless given., type: string }

WebhookEndpointChanges:
  type: object
  additionalProperties: false
  properties:
    url: { type: string }
    events: { $ref: "#/Subscription" }
    version: { description: One that is served., type: string }
    status: { type: string, enum: [active, paused] }

WebhookEndpoint:
  type: object
  required:
    [
      id,
      url,
      environment,
      events,
      version,
      status,
      disabledReason,
      failingSince,
      previousSecretExpiresAt,
      createdAt,
    ]
  properties:
    id: { type: string }
    url:
      {
        description: "Only a user who may receive its events gets the query, which may hold a token.",
        type: string,
      }
    environment: { $ref: "schemas.yaml#/Environment" }
    events: { $ref: "#/Subscription" }
    version: { description: The version of the API in which it gets events., type: string }
    status: { type: string, enum: [active, paused, disabled] }
    disabledReason:
      description: It answered 410, or has failed for days.
      type: [string, "null"]
      enum: [gone, failing, null]
    failingSince:
      { description: The first failure since its last success., type: [string, "null"], format: date-time }
    previousSecretExpiresAt: { type: [string, "null"], format: date-time }
    createdAt: { type: string, format: date-time }

CreatedWebhookEndpoint:
  allOf:
    - $ref: "#/WebhookEndpoint"
    - type: object
      required: [secret]
      properties:
        secret: { type: string }

WebhookEndpointPage:
  type: object
  required: [data, nextCursor]
  properties:
    data: { type: array, items: { $ref: "#/WebhookEndpoint" } }
    nextCursor: { type: [string, "null"] }

DeliveryStatus:
  description: A delivery has failed once no retry is left. It is skipped if the endpoint's version has no such event.
  type: string
  enum: [pending, succeeded, failed, skipped]

Attempt:
  type: object
  required: [at, durationMs, status, error]
  properties:
    at: { type: string, format: date-time }
    durationMs: { type: number }
    status: { description: The receiver's HTTP status., type: [integer, "null"] }
    error: { description: Why there was no answer., type: [string, "null"] }

Delivery:
  description: One event on its way to one endpoint.
  type: object
  required: [id, eventId, type, status, createdAt, nextAttemptAt, lastAttempt]
  properties:
    id: { type: string }
    eventId: { description: The `webhook-id`., type: string }
    type: { type: string }
    status: { $ref: "#/DeliveryStatus" }
    createdAt: { type: string, format: date-time }
    nextAttemptAt: { type: [string, "null"], format: date-time }
    lastAttempt: { oneOf: [{ $ref: "#/Attempt" }, { type: "null" }] }

DeliveryDetails:
  allOf:
    - $ref: "#/Delivery"
    - type: object
      required: [body, attempts]
      properties:
        body:
          {
            description: The JSON that is sent. Null unless the user may receive this event.,
            type: [string, "null"],
          }
        attempts:
          description: The last 50, newest first.
          type: array
          items:
            allOf:
              - $ref: "#/Attempt"
              - type: object
                required: [response]
                properties:
                  response:
                    description: The start of the answer's body. Show it as text only. Null where `body` is.
                    type: [string, "null"]

DeliveryPage:
  type: object
  required: [data, nextCursor]
  properties:
    data: { type: array, items: { $ref: "#/Delivery" } }
    nextCursor: { type: [string, "null"] }
