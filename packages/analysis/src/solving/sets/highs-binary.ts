/** HiGHS as WebAssembly, gzipped, in base 64. The build fills it in; from the source, HiGHS reads its own file. */
export const PACKED_HIGHS: string | undefined = undefined;
