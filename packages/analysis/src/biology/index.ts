/** Answers in the terms of a biologist. */
export {};
