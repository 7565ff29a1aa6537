/** Lower case, with plain spaces, and with every character at its old offset: `İ` would otherwise become two. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text.replace(/[^ -~]|[A-Z]/g, (char) => (/\s/.test(char) ? " " : char.toLowerCase()[0]));
}

export const SPACE = 32;

/** Whether a character of folded text is one that the words of patterns are made of. */
export const isLetter = (code: number): boolean => code >= 97 && code <= 122;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
