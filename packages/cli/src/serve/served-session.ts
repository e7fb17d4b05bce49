import { InputError, type Limits } from "@me/lp";
import { didYouMean } from "@me/model";
import type { Command } from "../command-line/command.js";
import { readInvocation } from "../command-line/read-invocation.js";
import { Session } from "../session/session.js";
import type { Call } from "./messages.js";
import { servedOptions } from "./served-options.js";

/** A command's run for a client. Its arguments come as JSON, and its messages go back as such. */
export class ServedSession extends Session {
  override readonly files: ReadonlyMap<string, string>;

  constructor(
    command: Command,
    options: Readonly<Record<string, unknown>>,
    files: Readonly<Record<string, string>>,
    private readonly call: Call,
  ) {
    const known = Object.keys(servedOptions(command)).map((id) => ({ id }));
    const unknown = Object.keys(options).find((name) => !known.some(({ id }) => id === name));
    if (unknown !== undefined)
      throw new InputError(`${command.name} has no option "${unknown}".${didYouMean(unknown, known)}`);
    // A list of ids needs no reading, and a flag is no word.
    const lists: Record<string, unknown> = {};
    const invocation = readInvocation(command, [], (name, { kind, mayBeBare, isRequired }) => {
      const value = options[name];
      if (kind === "flag" && typeof (value ?? false) !== "boolean")
        throw new InputError(`${name} must be true or false.`);
      if (kind !== "ids" || !Array.isArray(value)) return mayBeBare && value === "all" ? "" : value;
      lists[name] = value.map(String);
      return isRequired ? "a list" : undefined;
    });
    if (invocation.inputs.includes("-") || [...invocation.outputs.values()].includes("-")) {
      throw new InputError('"-" names no file here, since the standard streams carry the protocol.');
    }
    super({ ...invocation, args: { ...invocation.args, ...lists, quiet: true } }, () => call.signal.aborted);
    this.files = new Map(Object.entries(files));
  }

  override limits(): Limits {
    return { ...super.limits(), onProgress: this.call.report };
  }

  override warn(message: string): void {
    if (!this.warnings.includes(message)) this.call.warn(message);
    super.warn(message);
  }

  /** An error would cost the client the rows of the other inputs. */
  override refuse(message: string): void {
    this.warn(message);
  }
}
