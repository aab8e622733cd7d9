const json = (schema) => ({ description: "A note", content: { "application/json": { schema } } });
const object = (properties) => ({ type: "object", required: Object.keys(properties), properties });

/** The files of a spec whose notes have the property `field`. Each other option changes one thing. */
export function notes({
  version = "1.0.0",
  url = "/v1",
  field = "text",
  scopes = ["write"],
  limit = 10,
  hasPing = true,
  hasEvent = true,
  settings = {},
} = {}) {
  const note = json(object({ [field]: { type: "string" } }));
  const event = json(object({ type: { const: "note.created" }, [field]: { type: "string" } }));
  const done = { 204: { description: "Done" } };
  const post = { operationId: "create", "x-scopes": scopes, requestBody: { ...note, required: true } };
  return {
    "spec/openapi.yaml": {
      openapi: "3.1.0",
      info: { title: "Notes", version },
      servers: [{ url }],
      "x-specbound": {
        scopes: { write: "Write", admin: "Manage" },
        buckets: { default: { limit, window: "60s" } },
        ...settings,
      },
      security: [{ key: [] }],
      paths: {
        "/notes": {
          get: { operationId: "latest", responses: { 200: note } },
          post: { ...post, responses: done },
        },
        "/health": { get: { operationId: "health", responses: done } },
        ...(hasPing && { "/ping": { get: { operationId: "ping", responses: done } } }),
      },
      webhooks: hasEvent ? { "note.created": { post: { requestBody: event, responses: done } } } : {},
      components: { securitySchemes: { key: { type: "http", scheme: "bearer", "x-auth": "api-key" } } },
    },
  };
}
