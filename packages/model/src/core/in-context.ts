import { InputError } from "@me/lp";

/** Runs `action`, and puts `place`, a file or an option, before any complaint about the input. */
export function inContext<Value>(place: string, action: () => Value): Value {
  const locate = (error: unknown): never => {
    throw error instanceof InputError
      ? new InputError(`${place}: ${error.message}`, { cause: error })
      : error;
  };
  try {
    const value = action();
    return value instanceof Promise ? (value.catch(locate) as Value) : value;
  } catch (error) {
    return locate(error);
  }
}
