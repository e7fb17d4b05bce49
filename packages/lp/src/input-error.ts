/** A fault in what the user gave, not in the program. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
}
