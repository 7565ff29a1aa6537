/** Where a line's comment starts, and the offsets of the `##` pairs before it, each of which stands for one `#`. */
export function findComment(text: string): { end: number; escapes: number[] } {
  const escapes: number[] = [];
  /** The texts, variables and `%…%` parts that are open, innermost last. */
  const open: string[] = [];
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    const inside = open.at(-1);
    if (char === "#" && inside !== '"') {
      if (text[index + 1] === "#") escapes.push(index++);
      else if (inside !== "{") return { end: index, escapes };
    } else if (char === "%" && inside !== undefined) {
      if (inside === "%") open.pop();
      else if (text[index + 1] === "%") index++;
      else if (text.includes("%", index + 1)) open.push(char);
    } else if (char === '"' && inside !== "{") {
      if (inside === '"') open.pop();
      else open.push(char);
    } else if (char === "{" && inside !== '"') open.push(char);
    else if (char === "}" && inside === "{") open.pop();
  }
  return { end: text.length, escapes };
}
