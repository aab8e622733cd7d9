DeploymentId:
  name: id
  in: path
  required: true
  description: The deployment's id.
  schema: { type: string, maxLength: 100 }

DeploymentChoice:
  name: Deployment-Id
  in: header
  description: One of the shop's deployments to work on, in place of production (live) or staging (test).
  schema: { type: string, maxLength: 100 }

Deployment:
  description: One version of the catalogue. Stock and orders are shared by all of them.
  type: object
  additionalProperties: false
  required: [id, name, status, createdAt]
  properties:
    id: { description: The value for `Deployment-Id`., type: string, readOnly: true }
    name:
      { description: What it is for., type: string, minLength: 1, maxLength: 200, examples: [Spring prices] }
    status:
      description: A live shop has exactly one deployment in `production`, and a test shop one in `staging`.
      type: string
      enum: [draft, ready, staging, production]
      readOnly: true
    createdAt: { description: When it was created., type: string, format: date-time, readOnly: true }

DeploymentPage:
  description: One page of deployments.
  type: object
  required: [data, meta]
  properties:
    data: { description: Newest first., type: array, maxItems: 100, items: { $ref: "#/Deployment" } }
    meta: { $ref: "pages.yaml#/PageMeta" }

OneDeployment:
  description: The deployment.
  content:
    application/json:
      schema:
        $ref: "#/Deployment"
