export const spaced = (id: string): string => id.replaceAll("_", " ");
export const toId = (words: string): string => words.replaceAll(" ", "_");

const IRREGULAR: Readonly<Record<string, string>> = { men: "man", ves: "f", ies: "y" };

/** What a name might be in the singular, itself first. The plural may sit before `of` or `with`. */
export function singularsOf(name: string): string[] {
  const forms = [name];
  if (!/(s|men)( (of|with|on) |$)/.test(name)) return forms;
  const split = name.search(/ (of|with|on) /);
  for (const end of split < 0 ? [name.length] : [split, name.length]) {
    const [head, tail] = [name.slice(0, end), name.slice(end)];
    if (head.endsWith("s")) forms.push(head.slice(0, -1) + tail);
    if (/(s|x|o|ch|sh)es$/.test(head)) forms.push(head.slice(0, -2) + tail);
    const ending = head.slice(-3);
    if (Object.hasOwn(IRREGULAR, ending)) forms.push(head.slice(0, -3) + IRREGULAR[ending] + tail);
  }
  return forms;
}

export function pluralName(name: string): string {
  return name.replace(/\w+(?= of | with |$)/, (word) => {
    if (/(s|sheep|fish|wool|dirt|sand|stone|air|bread|water|lava)$/.test(word)) return word;
    if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
    if (word.endsWith("lf")) return `${word.slice(0, -1)}ves`;
    return /(x|ch|sh|to)$/.test(word)
      ? `${word}es`
      : `${word.replace(/man$/, "men")}${word.endsWith("man") ? "" : "s"}`;
  });
}

/** After a number comes a word, as in `3 apples`, so that sums and lists of numbers are refused at once. */
const NAME_LIKE = /^(?=.{1,200}$)(?:\p{L}|\d+ +(?!(?:and|or|to|is) )\p{L}|0-9$)[\p{L}\d _:',.+\-[\]=;]*$/u;
let lastOffer = { text: "", name: undefined as string | undefined };

/**
 * Text as the tables spell it, or nothing if no name could look so. Some sixty readers are offered each span in
 * turn, so the last answer is kept.
 */
export function asName(text: string): string | undefined {
  if (text !== lastOffer.text) {
    lastOffer = {
      text,
      name: !text.includes('"') && NAME_LIKE.test(text) ? text.toLowerCase().replace(/ {2,}/g, " ") : undefined,
    };
  }
  return lastOffer.name;
}

export function withoutArticle(name: string): string {
  return name.startsWith("a ") ? name.slice(2) : name.startsWith("an ") ? name.slice(3) : name;
}
