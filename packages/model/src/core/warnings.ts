/** "a, b, c and 10 more". */
export function listSome(names: readonly string[], limit = 5): string {
  const rest = names.length - limit;
  return rest > 0 ? `${names.slice(0, limit).join(", ")} and ${rest} more` : names.join(", ");
}

/** Gathers a reader's guesses, so that each kind is one line however often it is made. */
export class Warnings {
  private readonly idsByMessage = new Map<string, Set<string>>();

  add(message: string, id?: string): void {
    const ids = this.idsByMessage.get(message) ?? new Set();
    if (id !== undefined) ids.add(id);
    this.idsByMessage.set(message, ids);
  }

  messages(): string[] {
    return Array.from(this.idsByMessage, ([message, ids]) =>
      ids.size === 0 ? message : `${message} (${ids.size}): ${listSome([...ids])}`,
    );
  }
}
