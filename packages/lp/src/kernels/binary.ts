/** Compiles WebAssembly that the build wrote in base 64. */
export function compileBase64(text: string): WebAssembly.Module {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}
