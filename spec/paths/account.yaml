ping:
  get:
    operationId: ping
    summary: Check that the API answers
    description: Needs no credentials.
    tags: [Account]
    security: []
    responses:
      "200":
        description: The API is up.
        content:
          application/json:
            schema:
              type: object
              required: [ok]
              properties:
                ok: { description: Always true., type: boolean }

account:
  get:
    operationId: account.get
    summary: Get the caller's account
    description: Says who the credential stands for, what it may do and how often.
    tags: [Account]
    security: [apiKey: [], oauth: [], signature: [], dashboard: []]
    x-mcp: true
    responses:
      "200":
        description: The account.
        content:
          application/json:
            schema:
              $ref: ../components/account.yaml#/Account
