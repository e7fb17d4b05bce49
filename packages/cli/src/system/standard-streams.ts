/** Writing that is done on return, since a long solve gives the event loop no turn to flush a stream. */
import { writeSync } from "node:fs";
import { isatty } from "node:tty";

/** The reader has gone, as `head` does once it has its lines. */
export class ClosedPipe extends Error {}

const RETRY_MILLISECONDS = 2;

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += whenReady(() => writeSync(descriptor, bytes, written));
    } catch (error) {
      const code = errorCode(error);
      throw code === "EPIPE" || code === "ECONNRESET" ? new ClosedPipe() : error;
    }
  }
}

/** Repeats a read or a write until a pipe that does not block is ready for it. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

export function writeStandardOutput(text: string): void {
  // A Windows console needs the stream's own encoding.
  if (isatty(1)) process.stdout.write(text);
  else writeAll(1, text);
}

export function writeStandardError(text: string): void {
  try {
    if (isatty(2)) process.stderr.write(text);
    else writeAll(2, text);
  } catch {
    // There is nowhere left to report it, and the result may still have a reader.
  }
}
