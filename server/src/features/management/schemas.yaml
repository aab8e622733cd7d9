Environment: { type: string, enum: [live, test] }
KeyKind: { type: string, enum: [secret, publishable, signing] }
KeyId: { type: string, pattern: "^key_[0-9A-Za-z]{20}$" }

Refusal:
  type: object
  required: [code, status, message, requestId]
  properties:
    code: { type: string }
    status: { type: integer }
    message: { type: string }
    requestId: { type: string }

Session:
  type: object
  required: [tenant, userId, role, title, scopes, keyKinds, operations, versions, retention, webhooks]
  properties:
    tenant: { type: string }
    userId: { type: string }
    role: { type: string, enum: [viewer, admin, operator] }
    title: { description: The name of the API that is being managed., type: string }
    scopes:
      description: The catalogue, and `*` for a user who may grant it.
      type: array
      items:
        type: object
        required: [name, description, grantable]
        properties:
          name: { type: string }
          description: { type: string }
          grantable: { type: boolean }
    keyKinds:
      description: The kinds of key that the API accepts.
      type: array
      items: { $ref: "#/KeyKind" }
    operations: { type: array, items: { type: string } }
    versions:
      description: Those that are served, oldest first.
      type: array
      items:
        type: object
        required: [version, sunset]
        properties:
          version: { type: string }
          sunset: { description: When it may be removed., type: [string, "null"], format: date-time }
    retention:
      description: Null if the API keeps no request log and no usage counts.
      type: [object, "null"]
      required: [requestDays, usageDays]
      properties:
        requestDays: { type: integer }
        usageDays: { type: integer }
    webhooks:
      description: Null if the API sends none.
      type: [object, "null"]
      required: [events, allGrantable]
      properties:
        allGrantable: { description: Whether this user may subscribe to all events at once., type: boolean }
        events: { type: array, items: { $ref: "webhook-schemas.yaml#/EventType" } }

NewKey:
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name: { type: string, minLength: 1, maxLength: 200 }
    scopes: { type: array, maxItems: 1000, items: { type: string } }
    kind: { $ref: "#/KeyKind" }
    environment: { $ref: "#/Environment" }
    expiresAt: { description: In the future., type: [string, "null"], format: date-time }

Key:
  type: object
  required:
    [
      id,
      name,
      kind,
      environment,
      scopes,
      clientId,
      hint,
      status,
      createdAt,
      expiresAt,
      revokedAt,
      lastUsedAt,
      replacedBy,
      rotatable,
    ]
  properties:
    id: { $ref: "#/KeyId" }
    name: { type: string }
    kind: { $ref: "#/KeyKind" }
    environment: { $ref: "#/Environment" }
    scopes: { type: array, items: { type: string } }
    clientId: { description: The third-party app that holds the key., type: [string, "null"] }
    hint: { description: The secret's first and last characters., type: string }
    status: { type: string, enum: [active, expired, revoked] }
    createdAt: { type: string, format: date-time }
    expiresAt: { type: [string, "null"], format: date-time }
    revokedAt: { type: [string, "null"], format: date-time }
    lastUsedAt: { type: [string, "null"], format: date-time }
    replacedBy: { type: [string, "null"] }
    rotatable: { description: Whether this user may rotate it., type: boolean }

CreatedKey:
  allOf:
    - $ref: "#/Key"
    - type: object
      required: [secret]
      properties:
        secret: { type: string }

KeyPage:
  type: object
  required: [data, nextCursor]
  properties:
    data: { type: array, items: { $ref: "#/Key" } }
    nextCursor: { type: [string, "null"] }

KeyMention:
  description: A key that something else refers to. A key that another tenant owns has only its id.
  type: [object, "null"]
  required: [id, name, hint]
  properties:
    id: { type: string }
    name: { type: [string, "null"] }
    hint: { type: [string, "null"] }

Limits:
  type: object
  required: [buckets, overrides]
  properties:
    buckets:
      type: array
      items:
        type: object
        required: [bucket, limit, window, per, operations]
        properties:
          bucket: { type: string }
          limit: { type: integer }
          window: { type: string }
          per: { type: string, enum: [tenant, key, ip] }
          operations: { description: Those that are charged to it., type: array, items: { type: string } }
    overrides:
      type: array
      items:
        type: object
        required: [bucket, key, limit, window]
        properties:
          bucket: { type: string }
          key: { $ref: "#/KeyMention" }
          limit: { type: integer }
          window: { description: Null for the bucket's own., type: [string, "null"] }

LoggedRequest:
  type: object
  required:
    [requestId, at, operation, version, status, code, durationMs, environment, key, clientId, userId, address]
  properties:
    requestId: { type: string }
    at: { type: string, format: date-time }
    operation: { type: string }
    version: { description: As it was named then. Null if only one was served., type: [string, "null"] }
    status: { type: integer }
    code: { description: Why it was refused., type: [string, "null"] }
    durationMs: { type: number }
    environment:
      {
        description: Null if the request belongs to no tenant.,
        type: [string, "null"],
        enum: [live, test, null],
      }
    key: { $ref: "#/KeyMention" }
    clientId: { type: [string, "null"] }
    userId: { type: [string, "null"] }
    address: { type: [string, "null"] }

RequestPage:
  type: object
  required: [data, nextCursor]
  properties:
    data: { type: array, items: { $ref: "#/LoggedRequest" } }
    nextCursor: { type: [string, "null"] }

Counts:
  type: object
  required: [requests, errors, rateLimited]
  properties:
    requests: { type: integer }
    errors: { description: "Those with a status from 400 up, other than 429.", type: integer }
    rateLimited: { type: integer }

Usage:
  type: object
  required: [step, series, callers, operations, deprecated, outdated]
  properties:
    step: { type: string, enum: [hour, day] }
    series:
      description: Every step of the period, oldest first.
      type: array
      items:
        type: object
        required: [at, counts]
        properties:
          at: { type: string, format: date-time }
          counts: { $ref: "#/Counts" }
    callers:
      description: The busiest keys and apps.
      type: array
      maxItems: 100
      items:
        type: object
        required: [key, clientId, counts]
        properties:
          key: { $ref: "#/KeyMention" }
          clientId: { type: [string, "null"] }
          counts: { $ref: "#/Counts" }
    operations:
      description: The busiest operations.
      type: array
      maxItems: 100
      items:
        type: object
        required: [operation, counts]
        properties:
          operation: { type: string }
          counts: { $ref: "#/Counts" }
    deprecated:
      description: Who still calls deprecated operations, the latest first.
      type: array
      maxItems: 100
      items:
        type: object
        required: [operation, sunset, key, clientId, requests, lastHour]
        properties:
          operation: { type: string }
          sunset:
            { description: When the operation may be removed., type: [string, "null"], format: date-time }
          key: { $ref: "#/KeyMention" }
          clientId: { type: [string, "null"] }
          requests: { type: integer }
          lastHour: { description: The start of the hour of the last call., type: string, format: date-time }
    outdated:
      description: Who still calls older versions. For each, oldest first, the latest 100 callers.
      type: array
      items:
        type: object
        required: [version, key, clientId, requests, lastHour]
        properties:
          version: { type: string }
          key: { $ref: "#/KeyMention" }
          clientId: { type: [string, "null"] }
          requests: { type: integer }
          lastHour: { description: The start of the hour of the last call., type: string, format: date-time }

AuditEntry:
  type: object
  required: [id, at, by, action, key, details]
  properties:
    id: { type: string }
    at: { type: string, format: date-time }
    by: { type: string }
    action:
      description: >-
        `key.` with `created`, `imported`, `rotated` or `revoked`; `limit.` with `set` or `removed`; or `webhook.` with
        `created`, `updated`, `paused`, `resumed`, `disabled`, `rotated`, `deleted`, `tested` or `resent`.
      type: string
    key: { $ref: "#/KeyMention" }
    details:
      description: Which of these are present depends on the action.
      type: object
      properties:
        environment: { $ref: "#/Environment" }
        scopes: { type: array, items: { type: string } }
        expiresAt: { type: [string, "null"], format: date-time }
        replacedBy: { type: string }
        graceEndsAt: { type: string, format: date-time }
        bucket: { type: string }
        limit: { type: integer }
        window: { type: [string, "null"] }
        endpointId: { type: string }
        url: { description: Without its query., type: string }
        events: { type: [array, "null"], items: { type: string } }
        version: { description: The version that the endpoint was moved to., type: string }
        reason: { description: Why the endpoint was disabled., type: string }
        eventId: { type: string }
        since: { type: string, format: date-time }
        count: { description: How many events were resent., type: integer }

AuditPage:
  type: object
  required: [data, nextCursor]
  properties:
    data: { type: array, items: { $ref: "#/AuditEntry" } }
    nextCursor: { type: [string, "null"] }
