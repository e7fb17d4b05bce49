import { InputError } from "@me/lp";

/** Runs `action`, and puts `place`, a file or an option, before any complaint about the input. */
export function inContext<Value>(place: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${place}: ${error.message}`, { cause: error })
      : error;
  }
}
