// The runtime writes MCP tool calls with the SDK's own encoders. Generated packages do not get this file.
export { form, multipart } from "../core/forms.js";
export type { Style } from "../core/operation.js";
export {
  asJson,
  deepObject,
  delimited,
  exploded,
  fullyEncoded,
  label,
  matrix,
  verbatim,
} from "../core/rare-styles.js";
export { repeated, simple } from "../core/styles.js";
