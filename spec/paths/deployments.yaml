deployments:
  get:
    operationId: deployments.list
    summary: List deployments
    description: Lists the versions of the catalogue, newest first.
    tags: [Deployments]
    x-scopes: [deployments:read]
    x-pagination: { type: cursor, parameter: cursor, items: data, next: meta.nextCursor }
    parameters:
      - $ref: ../components/pages.yaml#/Cursor
      - $ref: ../components/pages.yaml#/PageSize
    responses:
      "200":
        description: One page of deployments.
        content:
          application/json:
            schema:
              $ref: ../components/deployments.yaml#/DeploymentPage
  post:
    operationId: deployments.create
    summary: Start a deployment
    description: Copies the present catalogue into a draft. Send its id as `Deployment-Id` to read and edit it.
    tags: [Deployments]
    x-scopes: [deployments:write]
    x-idempotency: optional
    x-deployment: current
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../components/deployments.yaml#/Deployment
          example: { name: Spring prices }
    responses:
      "201":
        $ref: ../components/deployments.yaml#/OneDeployment

finish:
  post:
    operationId: deployments.finish
    summary: Mark a draft as ready
    description: Lets it be promoted. A deployment that is no draft stays as it is.
    tags: [Deployments]
    x-scopes: [deployments:write]
    parameters:
      - $ref: ../components/deployments.yaml#/DeploymentId
    responses:
      "200":
        $ref: ../components/deployments.yaml#/OneDeployment
      "404":
        $ref: ../components/errors.yaml#/NotFound

promote:
  post:
    operationId: deployments.promote
    summary: Promote a ready deployment
    description: |
      Puts it in production, or in staging in a test shop. The one that was there becomes `ready`,
      so promoting that one rolls back.
    tags: [Deployments]
    x-scopes: [deployments:write]
    parameters:
      - $ref: ../components/deployments.yaml#/DeploymentId
    responses:
      "200":
        $ref: ../components/deployments.yaml#/OneDeployment
      "404":
        $ref: ../components/errors.yaml#/NotFound
      "409":
        $ref: ../components/errors.yaml#/Conflict
