export const sizeOf = (code: number): number => (code > 0xffff ? 2 : 1);

/** Where the code point that starts at `at` ends. */
export const after = (text: string, at: number): number => at + sizeOf(text.codePointAt(at) ?? 0);

/** Where the code point that ends at `at` starts. */
export const before = (text: string, at: number): number => at - sizeOf(text.codePointAt(at - 2) ?? 0);
