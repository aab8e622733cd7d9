openapi: 3.1.0
info:
  title: Management API
  version: 1.0.0
  description: The keys, webhooks, limits, requests, usage and audit trail of the signed-in user's tenant.
servers:
  - url: /console/api

x-specbound:
  scopes:
    keys:write: Create, rotate and revoke keys. Admins and operators have it.
    webhooks:write: Change webhook endpoints and resend events. Admins and operators have it.
    limits:write: Change limits. Operators have it.
  buckets:
    # Not `default`: the counters are shared with the API that is being managed.
    specbound.management: { limit: 300, window: 60s, per: key }

security:
  - session: []

paths:
  /session:
    get:
      operationId: session.get
      summary: Describe the user and the API
      description: Says who is signed in, and what there is to choose from when creating a key.
      x-rate-limit: [specbound.management]
      responses:
        "200":
          description: The session.
          content: { application/json: { schema: { $ref: "schemas.yaml#/Session" } } }

  /keys:
    get:
      operationId: keys.list
      summary: List keys
      description: Newest first. Secrets are never listed.
      x-rate-limit: [specbound.management]
      x-pagination: &paged { type: cursor, parameter: cursor, items: data, next: nextCursor }
      parameters:
        - name: active
          in: query
          description: Only keys that work, or only revoked and expired ones.
          schema: { type: boolean }
        - name: cursor
          in: query
          schema: { $ref: "schemas.yaml#/KeyId" }
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of keys.
          content: { application/json: { schema: { $ref: "schemas.yaml#/KeyPage" } } }
    post:
      operationId: keys.create
      summary: Create a key
      description: The answer is the only place where the secret appears. Each scope must be one that the user may grant.
      x-scopes: [keys:write]
      x-rate-limit: [specbound.management]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "schemas.yaml#/NewKey" } } }
      responses:
        "201": { $ref: "#/components/responses/CreatedKey" }

  /keys/{id}/rotate:
    parameters:
      - $ref: "#/components/parameters/KeyInPath"
    post:
      operationId: keys.rotate
      summary: Rotate a key
      description: Makes a key like the old one, which works on for a while. The user must be able to grant all of its scopes.
      x-scopes: [keys:write]
      x-rate-limit: [specbound.management]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                graceSeconds:
                  description: How long the old key works on. A day unless given.
                  type: integer
                  minimum: 0
                  maximum: 604800
      responses:
        "201": { $ref: "#/components/responses/CreatedKey" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409":
          description: The key no longer works or has been rotated, or an earlier rotation is still under way.
          content: { application/json: { schema: { $ref: "schemas.yaml#/Refusal" } } }

  /keys/{id}/revoke:
    parameters:
      - $ref: "#/components/parameters/KeyInPath"
    post:
      operationId: keys.revoke
      summary: Revoke a key
      description: The key stops working within seconds, for good. Revoking it again changes nothing.
      x-scopes: [keys:write]
      x-rate-limit: [specbound.management]
      responses:
        "200":
          description: The revoked key.
          content: { application/json: { schema: { $ref: "schemas.yaml#/Key" } } }
        "404": { $ref: "#/components/responses/NotFound" }

  /webhooks: { $ref: "webhooks.yaml#/Endpoints" }
  /webhooks/{id}: { $ref: "webhooks.yaml#/Endpoint" }
  /webhooks/{id}/rotate: { $ref: "webhooks.yaml#/Rotate" }
  /webhooks/{id}/test: { $ref: "webhooks.yaml#/Test" }
  /webhooks/{id}/resend: { $ref: "webhooks.yaml#/ResendSince" }
  /webhooks/{id}/deliveries: { $ref: "webhooks.yaml#/Deliveries" }
  /webhooks/{id}/deliveries/{deliveryId}: { $ref: "webhooks.yaml#/OneDelivery" }
  /webhooks/{id}/deliveries/{deliveryId}/resend: { $ref: "webhooks.yaml#/Resend" }

  /limits:
    get:
      operationId: limits.get
      summary: Read the limits
      description: The limit of each bucket as it applies to the tenant, and the overrides that are stored.
      x-rate-limit: [specbound.management]
      parameters:
        - $ref: "#/components/parameters/Environment"
      responses:
        "200":
          description: The limits.
          content: { application/json: { schema: { $ref: "schemas.yaml#/Limits" } } }

  /limits/{bucket}:
    parameters:
      - name: bucket
        in: path
        required: true
        schema: { type: string, pattern: "^[\\w.:-]+$" }
      - $ref: "#/components/parameters/Environment"
      - name: keyId
        in: query
        description: The one key that the override is for, in that key's environment.
        schema: { $ref: "schemas.yaml#/KeyId" }
    put:
      operationId: limits.set
      summary: Override a limit
      description: Gives the tenant, or one of its keys, another limit for a bucket.
      x-scopes: [limits:write]
      x-rate-limit: [specbound.management]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [limit]
              properties:
                limit: { type: integer, minimum: 1 }
                window:
                  description: Such as `30s`, `5m`, `1h` or `1d`. The bucket's own unless given.
                  type: string
      responses:
        "204": { description: The override is stored. }
        "404": { $ref: "#/components/responses/NotFound" }
    delete:
      operationId: limits.remove
      summary: Remove an override
      description: The limit goes back to what it would be without the override.
      x-scopes: [limits:write]
      x-rate-limit: [specbound.management]
      responses:
        "204": { description: The override is gone. }
        "404": { $ref: "#/components/responses/NotFound" }

  /requests:
    get:
      operationId: requests.list
      summary: List recent requests
      description: >-
        Newest first. A request that belongs to no tenant, such as one with an unknown key, is listed for
        operators; others find it only by its id, if that is a UUID, and without its address.
      x-rate-limit: [specbound.management]
      x-pagination: *paged
      parameters:
        - name: requestId
          in: query
          description: Callers may choose their own ids, so several requests can have the same.
          schema: { type: string, pattern: "^[\\w.:-]{1,64}$" }
        - name: outcome
          in: query
          description: "`succeeded`: below 400. `failed`: from 400 up. `refused`: 401 or 403. `rate-limited`: 429. `server-error`: from 500 up."
          schema: { type: string, enum: [succeeded, failed, refused, rate-limited, server-error] }
        - name: environment
          in: query
          schema: { $ref: "schemas.yaml#/Environment" }
        - $ref: "#/components/parameters/KeyFilter"
        - $ref: "#/components/parameters/OperationFilter"
        - $ref: "#/components/parameters/VersionFilter"
        - name: cursor
          in: query
          schema: { type: string, pattern: "^\\d{1,14}-\\d{1,18}$" }
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of requests.
          content: { application/json: { schema: { $ref: "schemas.yaml#/RequestPage" } } }

  /usage:
    get:
      operationId: usage.get
      summary: Read usage
      description: Requests, errors and 429s over time, by caller and by operation.
      x-rate-limit: [specbound.management]
      parameters:
        - name: days
          in: query
          description: Up to two days come by the hour, more by the day in UTC.
          schema: { type: integer, minimum: 1, maximum: 366, default: 7 }
        - $ref: "#/components/parameters/Environment"
        - $ref: "#/components/parameters/KeyFilter"
        - $ref: "#/components/parameters/OperationFilter"
        - $ref: "#/components/parameters/VersionFilter"
      responses:
        "200":
          description: The counts.
          content: { application/json: { schema: { $ref: "schemas.yaml#/Usage" } } }

  /audit:
    get:
      operationId: audit.list
      summary: List changes
      description: Who changed which key, endpoint or limit, newest first.
      x-rate-limit: [specbound.management]
      x-pagination: *paged
      parameters:
        - name: cursor
          in: query
          schema: { type: string, pattern: "^\\d{1,18}$" }
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page of the audit trail.
          content: { application/json: { schema: { $ref: "schemas.yaml#/AuditPage" } } }

components:
  securitySchemes:
    session:
      type: apiKey
      in: cookie
      name: session
      description: Whatever the host application signs its users in with. Its `user` function checks it.
      x-auth: custom
  parameters:
    Limit:
      name: limit
      in: query
      schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
    KeyInPath:
      name: id
      in: path
      required: true
      schema: { type: string }
    Environment:
      name: environment
      in: query
      schema: { type: string, enum: [live, test], default: live }
    KeyFilter:
      name: keyId
      in: query
      schema: { $ref: "schemas.yaml#/KeyId" }
    OperationFilter:
      name: operation
      in: query
      description: The method and the path template, such as `GET /orders/{id}`.
      schema: { type: string, maxLength: 500 }
    VersionFilter:
      name: version
      in: query
      description: A version, with its earlier names. The oldest includes the calls from before there were several.
      schema: { type: string, maxLength: 500 }
  responses:
    CreatedKey:
      description: The new key, with its secret.
      content: { application/json: { schema: { $ref: "schemas.yaml#/CreatedKey" } } }
    NotFound:
      description: The tenant has no such key or override.
      content: { application/json: { schema: { $ref: "schemas.yaml#/Refusal" } } }
