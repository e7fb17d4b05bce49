/** The envelope of the protocol. Its version rises when a client of the last one could break. */

export const GREETING = { protocol: "me-toolbox", version: 1 } as const;

export interface Request {
  readonly id: number;
  readonly method?: unknown;
  readonly params?: unknown;
}

/** What a method is given besides its parameters. */
export interface Call {
  readonly signal: { readonly aborted: boolean };
  warn(message: string): void;
  report(progress: object): void;
}

/** Undefined unless the line has the id of a request. */
export function parseRequest(line: string): Request | undefined {
  try {
    const request: Request = JSON.parse(line);
    const { id } = request;
    return (id | 0) === id && id > 0 ? request : undefined;
  } catch {
    return undefined;
  }
}
