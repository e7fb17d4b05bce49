/** The WebAssembly modules in base 64. `npm run build` writes them. */
export const DOUBLE_BINARY: string;
export const QUAD_BINARY: string;
