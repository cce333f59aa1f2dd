export const MAX_FILE_BYTES = 16 * 1024 * 1024;
export const MAX_NESTING = 64;
/** How much of a case's output is kept. */
export const MAX_OUTPUT = 1024 * 1024;
