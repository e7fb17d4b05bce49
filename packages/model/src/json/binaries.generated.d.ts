/** The WebAssembly of assembly/index.ts in base 64. `npm run build` writes it. */
export const SCANNER_BINARY: string;
