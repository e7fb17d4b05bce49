/** Choices among reactions. */
export {};
