export const DIFF_DELETE = -1;
export const DIFF_EQUAL = 0;
export const DIFF_INSERT = 1;

export type Operation = typeof DIFF_DELETE | typeof DIFF_EQUAL | typeof DIFF_INSERT;

/** A line, or a stretch of text, and what became of it. */
export type Diff = [operation: Operation, text: string];
