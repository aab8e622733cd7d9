import { keyedSpec } from "../../../testing/test-api.js";

export const text = { type: "string" };
export const json = (schema) => ({ content: { "application/json": { schema } } });
export const answer = (schema) => ({ description: "OK", ...json(schema) });
export const object = (properties, rest = {}) => ({
  type: "object",
  required: Object.keys(properties),
  properties,
  ...rest,
});

/** `keyedSpec` as one version, served under `base`. */
export function versionOf(version, base, operations, settings = {}) {
  return {
    ...keyedSpec(operations, settings),
    info: { title: "Notes", version },
    servers: [{ url: base || "/" }],
  };
}

/** A version whose operations are public, unless they say otherwise. */
export const openVersion = (...given) => ({ ...versionOf(...given), security: [] });

/** `POST /notes`, which takes and gives a note whose text is in `field`. */
export const createNote = (field, fields = {}) => ({
  "POST /notes": {
    operationId: "notes.create",
    requestBody: { required: true, ...json(object({ [field]: text })) },
    responses: { 201: answer(object({ [field]: text })) },
    ...fields,
  },
});

/** The adapter for a field that was renamed. */
export const renaming = (older, newer) => ({
  request: (input) => ({ ...input, body: { [newer]: input.body[older] } }),
  response: (result) => (result.status < 300 ? { ...result, body: { [older]: result.body[newer] } } : result),
});

export const echoBody = ({ body }) => ({ status: 201, body });

const withStats = (field, isInternal) => ({
  ...createNote(field),
  "GET /stats": { "x-internal": isInternal },
});

/** Options with the docs on: a deprecated version at `/v1`, and two that share `/api`. */
export const threeVersions = {
  docs: true,
  spec: openVersion("3.0.0", "/api", withStats("words", true), {
    hideInternal: true,
    buckets: { default: { limit: 60, window: "1m" } },
  }),
  handlers: { "notes.create": echoBody, "GET /stats": () => ({ status: 200, body: {} }) },
  versions: [
    {
      spec: openVersion("1.0.0", "/v1", withStats("text", false), { deprecated: true }),
      adapters: { "notes.create": renaming("text", "content") },
    },
    {
      spec: openVersion("2.0.0", "/api", withStats("content", true), { hideInternal: true }),
      adapters: { "notes.create": renaming("content", "words") },
    },
  ],
};
