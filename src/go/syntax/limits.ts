/** Limits on what is parsed. Both are well above anything written by hand or by a common generator. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Levels of the syntax tree. It lets every later layer recurse without overflowing the stack. */
export const MAX_NESTING = 600;
