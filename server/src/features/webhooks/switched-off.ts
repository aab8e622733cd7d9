import { webhooksAreOff as off } from "../../core/handler-input.js";
import type { Webhooks } from "./types.js";

/** `api.webhooks` without the option. */
export const SWITCHED_OFF: Webhooks = {
  enabled: false,
  types: [],
  emit: off,
  endpoints: { create: off, get: off, list: off, update: off, rotate: off, delete: off, test: off },
  deliveries: { list: off, get: off, types: off, resend: off, resendSince: off },
  deliverDue: off,
};
