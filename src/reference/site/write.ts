import { cp, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { packagePath } from "../../host/addons.js";
import { coveringSpellings, textOf } from "../../pattern/spellings.js";
import { docsJson } from "../docs-json.js";
import { type Entry, type Reference, tagOf } from "../entries.js";
import { nounOf, parametersOf } from "../facts.js";
import type { Playground } from "../playground/assets.js";
import { Links } from "./links.js";
import { firstSentence } from "./markup.js";
import { renderPages } from "./pages.js";

/** Writes the pages, their assets and `docs.json`. Other files in the folder are left as they are. */
export async function writeSite(reference: Reference, folder: string, playground?: Playground): Promise<void> {
  const links = new Links(reference);
  const index = [
    ...reference.chapters.flatMap(({ name, entries }) => entries.map((entry) => searchable(entry, name, links))),
    ...reference.borrowed.map((entry) => searchable(entry, "", links)),
  ];
  const files = renderPages(links, playground?.trials)
    .set("docs.json", `${JSON.stringify(docsJson(reference), null, 2)}\n`)
    // A page that is opened from a disk can load a script, but no JSON.
    .set("assets/entries.js", `window.entries = ${JSON.stringify(index)};\n`);
  await mkdir(folder, { recursive: true });
  await cp(packagePath("src", "reference", "assets"), join(folder, "assets"), { recursive: true });
  await Promise.all(
    [...files, ...(playground?.files ?? [])].map(([name, text]) => writeFile(join(folder, name), text)),
  );
}

/** What `search.js` knows of an entry. Its spellings have the whole words that a pattern has in pieces. */
function searchable(entry: Entry, addon: string, links: Links): object {
  const { subject, title, rules, comment } = entry;
  const spellings = rules
    .flatMap(({ pattern }) => coveringSpellings(pattern.tree).map(textOf))
    .map((text) =>
      text.replace(
        /%([\w/ -]+)%/g,
        (_, names: string) => `%${names.replace(/[^/]+/g, (name) => nounOf(name, links.types))}%`,
      ),
    )
    .map((text) => (subject.kind === "event" ? `on ${text}` : text));
  if (subject.kind === "function")
    spellings.push(
      `${title}(${parametersOf(subject.value)
        .map(({ name }) => name)
        .join(", ")})`,
    );
  const names = subject.kind === "type" ? (subject.value.nouns ?? []) : [];
  return {
    href: links.to(entry),
    title,
    kind: subject.kind,
    addon: links.reference.chapters.length > 1 ? addon : "",
    spellings,
    keywords: [subject.name, ...names, ...tagOf(entry, "keywords")].join(" "),
    summary: firstSentence(comment?.summary),
  };
}
