/** The input or the call is unusable. The message names the place and the cause, and is all that the user sees. */
export class InputError extends Error {
  override readonly name = "InputError";
}
