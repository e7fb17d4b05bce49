import { InputError } from "@me/lp";
import { checkSize } from "@me/model/files";

/** A slow line may take as long as it needs, but a silent one is given up. */
const SILENT_SECONDS = 30;

/** The whole body at an address, after any redirects. */
export async function download(address: string): Promise<Uint8Array> {
  const controller = new AbortController();
  const silence = new Error(`the server sent nothing for ${SILENT_SECONDS} seconds`);
  const timer = setTimeout(() => controller.abort(silence), SILENT_SECONDS * 1000);
  try {
    const response = await request(address, controller.signal);
    if (!response.ok) throw new Error(refusal(response));
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      timer.refresh();
      chunks.push(chunk);
      size += chunk.length;
      checkSize(size);
    }
    return Buffer.concat(chunks);
  } catch (cause) {
    throw new InputError(`cannot download ${address}: ${reasonOf(cause)}`, { cause });
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

async function request(address: string, signal: AbortSignal): Promise<Response> {
  const hasProxy = Object.entries(process.env).some(
    ([name, value]) => /^(?:https?|all)_proxy$/i.test(name) && value,
  );
  return hasProxy ? (await import("./proxy.js")).fetchByProxy(address, signal) : fetch(address, { signal });
}

function refusal({ status, statusText }: Response): string {
  return status === 404
    ? "there is no such file (404); check the id and its letter case"
    : `the server answered ${status} ${statusText}`.trim();
}

/** `fetch` says only "fetch failed" or "terminated", and keeps the reason in the cause. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.message === "terminated") return "the connection was cut before the end of the file";
  if (!(error.cause instanceof Error)) return error.message;
  const { message, cause } = error.cause;
  // The refusal of a proxy lies one deeper, and a message of OpenSSL is a line of codes.
  if (cause instanceof Error) return cause.message;
  return /:SSL routines:/.test(message)
    ? "no secure connection could be made"
    : message || "the server cannot be reached";
}
