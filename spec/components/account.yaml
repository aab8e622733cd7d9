Account:
  description: Who is calling.
  type: object
  required: [tenant, environment, method, scopes, limits]
  properties:
    tenant: { description: The owner of the shop., type: string, examples: [acme] }
    environment: { description: Which of the tenant's two shops., type: string, enum: [live, test] }
    method: { description: How the caller signed in., type: string, examples: [api-key] }
    keyId: { description: "The key, if one was used.", type: string }
    userId: { description: "The user, if a token names one.", type: string }
    clientId: { description: "The partner's app, if it is one that calls.", type: string }
    scopes:
      description: What the caller may do. `*` stands for everything.
      type: array
      items: { type: string, examples: ["orders:read"] }
    limits:
      description: The rate limits as they apply to this caller.
      type: array
      items:
        $ref: "#/Limit"

Limit:
  description: One rate limit.
  type: object
  required: [bucket, limit, window, per]
  properties:
    bucket: { description: Its name., type: string, examples: [default] }
    limit: { description: Requests allowed in each window., type: integer, examples: [600] }
    window: { description: The length of a window., type: string, examples: [1m] }
    per: { description: Who shares the count., type: string, enum: [tenant, key, ip] }
