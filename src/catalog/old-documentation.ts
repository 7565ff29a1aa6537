const LIST = /^\s*"(classes|conditions|effects|events|expressions|functions)" : \[\s*$/gm;
const ENTRY =
  /"id" : "(.*)",\s*"name" : "(.*)",\s*"patterns" : \[\s*"([\s\S]*?)",\s*"pattern_end"\s*\],\s*"since" : "(.*)"/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"' };

const withoutMarkup = (html: string): string =>
  html
    .replace(/<a href=[^>]*>|<\/a>/g, "")
    .replace(/&(lt|gt|amp|quot);/g, (_, name: string) => ENTITIES[name])
    .replaceAll("\\\\", "\\");

/**
 * Up to 2.9, Skript filled a template to make its `docs.json`, and escaped too little: texts hold raw quotes, line breaks
 * and links. No JSON parser can tell where such a text ends, but the template's own lines can be found.
 * @returns the same facts in the layout of 2.10, or nothing if the text was not made from that template
 */
export function readOldDocumentation(text: string): Record<string, unknown> | undefined {
  const skriptVersion = /^\s*\{\s*"skriptVersion" : "(.*)"/.exec(text)?.[1];
  // A download that was cut off would lack syntax, and each use of that would be an error.
  if (skriptVersion === undefined || !/\{"end" : true\}\s*\]\s*\}\s*$/.test(text.slice(-200))) return undefined;
  const [, ...parts] = text.split(LIST);
  const lists: Record<string, unknown> = { skriptVersion };
  for (let index = 0; index < parts.length; index += 2) {
    lists[parts[index]] = Array.from(parts[index + 1].matchAll(ENTRY), ([, id, name, patterns, since]) => ({
      id,
      name,
      since,
      patterns: patterns.split(/",\r?\n"/).map(withoutMarkup),
    }));
  }
  return lists;
}
