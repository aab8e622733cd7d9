import type { SchemaChangeRule } from "../schema/index.js";
import { RETIRE } from "./rule.js";

const NARROWS = { client: "breaking", server: "info" } as const;
const WIDENS = { client: "info", server: "breaking" } as const;
const BREAKS = { client: "breaking", server: "breaking" } as const;
const INFORMS = { client: "info", server: "info" } as const;

/** Edits to a message outside its schemas. What each costs depends on who sends the message. */
export const MESSAGE_CHANGES = {
  "parameter-added": { description: "An optional parameter or header is new.", severity: INFORMS },
  "required-parameter-added": {
    description: "A required parameter or header is new.",
    severity: NARROWS,
    alternative: "Make it optional, and give it a default.",
  },
  "parameter-removed": {
    description: "An optional cookie or header that is no SDK argument is gone.",
    severity: { client: "warning", server: "warning" },
    alternative: RETIRE,
  },
  "required-parameter-removed": {
    description: "A required cookie or header that is no SDK argument is gone.",
    severity: { client: "warning", server: "breaking" },
    alternative: RETIRE,
  },
  "parameter-became-required": {
    description: "An optional parameter or header is required.",
    severity: NARROWS,
    alternative: "Keep it optional, and give it a default.",
  },
  "parameter-became-optional": {
    description: "A required parameter or header may be absent.",
    severity: WIDENS,
    alternative: "Keep it required, and keep sending it.",
  },
  "parameter-style-changed": {
    description: "The value of a parameter or header is written differently on the wire.",
    severity: BREAKS,
    alternative: "Keep the old form under this name, and take the new one under another.",
  },
  "parameter-deprecated": { description: "A parameter or header is newly deprecated.", severity: INFORMS },
  "body-added": { description: "A message that had no body can have one.", severity: INFORMS },
  "body-removed": {
    description: "A message no longer has a body.",
    severity: BREAKS,
    alternative: "Keep the body, and add an operation that does without it.",
  },
  "body-became-required": {
    description: "A body is required that was optional or did not exist.",
    severity: NARROWS,
    alternative: "Keep the body optional, and treat its absence as before.",
  },
  "body-became-optional": {
    description: "A required body may be absent.",
    severity: WIDENS,
    alternative: "Keep it required, and keep sending it.",
  },
  "media-type-added": {
    description: "A body has a further media type.",
    severity: { client: "info", server: "warning" },
    alternative: "Send it only to clients that name it in `Accept`.",
  },
  "media-type-removed": {
    description: "A body lost a media type that clients could send or ask for.",
    severity: BREAKS,
    alternative: "Keep the old media type beside the new ones.",
  },
  "media-type-changed": {
    description: "A body has other media types, and clients cannot keep to the old ones.",
    severity: BREAKS,
    alternative: "Keep the old media type, and use the new one only for clients that ask for it.",
  },
  "encoding-changed": {
    description: "A field of a form or multipart body is written differently on the wire.",
    severity: BREAKS,
    alternative: "Keep the old encoding for this field, and add a field with the new one.",
  },
  "success-status-added": {
    description: "A further status below 400 can be the answer.",
    severity: WIDENS,
    alternative: "Answer with it only where the client opts in, as with `Prefer: respond-async`.",
  },
  "success-status-removed": {
    description: "One of several statuses below 400 is gone.",
    severity: NARROWS,
    alternative: "Keep accepting the status.",
  },
  "success-status-changed": {
    description: "None of the old statuses below 400 is left.",
    severity: BREAKS,
    alternative: "Keep the old status: clients compare it.",
  },
  "error-status-added": { description: "A further error status can be the answer.", severity: INFORMS },
  "error-status-removed": { description: "An error status is gone.", severity: INFORMS },
} satisfies Record<string, SchemaChangeRule>;

export type MessageChangeKind = keyof typeof MESSAGE_CHANGES;
