import type { RuntimeDb } from "../database/database.js";
import type { Call } from "./call.js";

/** What a handler receives. */
export class HandlerInput {
  readonly #call: Call;

  // Most handlers use neither `log` nor `signal`, and both take time to make. They are own properties so that a spread
  // keeps them. The getters are shared, because new ones would keep each request alive past young collections.
  static #lazy(name: "log" | "signal"): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: HandlerInput) {
        return this.#call[name];
      },
    };
  }
  static readonly #LOG = HandlerInput.#lazy("log");
  static readonly #SIGNAL = HandlerInput.#lazy("signal");

  constructor(call: Call, db: RuntimeDb) {
    this.#call = call;
    Object.assign(this, call.additions, call.input, { actor: call.actor, db, requestId: call.requestId });
    Object.defineProperty(this, "log", HandlerInput.#LOG);
    Object.defineProperty(this, "signal", HandlerInput.#SIGNAL);
  }
}
