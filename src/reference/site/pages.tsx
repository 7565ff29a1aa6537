import { JSX } from "typedoc";
import { type Chapter, capitalise, type Entry, KINDS } from "../entries.js";
import type { Trial } from "../playground/assets.js";
import { entryCard } from "./entry.js";
import { HOME, type Links } from "./links.js";
import { firstSentence, joined, prose } from "./markup.js";

/** The entries of one kind, by group. */
interface Part {
  readonly id: string;
  readonly title: string;
  readonly kind: string;
  readonly groups: readonly { readonly id: string; readonly name: string; readonly entries: readonly Entry[] }[];
}

function partOf(kind: string, id: string, title: string, entries: readonly Entry[]): Part[] {
  const sorted = entries.toSorted(
    (a, b) => a.group.localeCompare(b.group, "en") || a.title.localeCompare(b.title, "en"),
  );
  const groups = [...new Set(sorted.map(({ group }) => group))].map((name) => ({
    id: `${id}.${name.toLowerCase().replace(/[^\p{L}\d]+/gu, "-")}`,
    name,
    entries: sorted.filter(({ group }) => group === name),
  }));
  return groups.length > 0 ? [{ id, title, kind, groups }] : [];
}

const partsOf = ({ entries }: Chapter): Part[] =>
  KINDS.flatMap((kind) =>
    partOf(
      kind,
      `all.${kind}s`,
      `${capitalise(kind)}s`,
      entries.filter(({ subject }) => subject.kind === kind),
    ),
  );

const sizeOf = ({ groups }: Part): number => groups.reduce((sum, { entries }) => sum + entries.length, 0);
const isGrouped = ({ groups }: Part): boolean => groups.length > 1 || groups[0].name !== "General";

/** The HTML of each page, by its file's name. */
export function renderPages(links: Links, trials?: ReadonlyMap<Chapter, Trial>): Map<string, string> {
  const { chapters, borrowed, title } = links.reference;
  const others = partOf(
    "type",
    "all.borrowed",
    "Other Types",
    borrowed.map((entry) => ({ ...entry, group: "General" })),
  );
  const chapterPage = (chapter: Chapter, more: readonly Part[]): string => {
    const parts = partsOf(chapter);
    const intro = [<h1>{chapter.name}</h1>, <div class="lead">{prose(chapter.comment?.summary ?? "", links)}</div>];
    const trial = trials?.get(chapter);
    return page(links, chapter, [...parts, ...more], [intro, overview(parts), legend(), obstacleNote(trial)], trial);
  };
  if (chapters.length === 1) return new Map([[HOME, chapterPage(chapters[0], others)]]);
  const home = [
    <h1>{title}</h1>,
    <div class="cards">{chapters.map((chapter) => chapterCard(chapter, links))}</div>,
    legend(),
  ];
  return new Map([
    [HOME, page(links, undefined, others, home)],
    ...chapters.map((chapter) => [links.pageOf(chapter), chapterPage(chapter, [])] as const),
  ]);
}

function chapterCard(chapter: Chapter, links: Links): JSX.Element {
  const counts = partsOf(chapter).map((part) => `${sizeOf(part)}\u00a0${part.kind}${sizeOf(part) === 1 ? "" : "s"}`);
  return (
    <a class="card" href={links.pageOf(chapter)}>
      <h2>{chapter.name}</h2>
      <p>{firstSentence(chapter.comment?.summary)}</p>
      <small>{counts.join(" · ")}</small>
    </a>
  );
}

function overview(parts: readonly Part[]): JSX.Element {
  const row = (part: Part, { name, entries }: Part["groups"][number]): JSX.Children => [
    isGrouped(part) ? <dt>{name}</dt> : "",
    <dd>
      {joined(
        entries.map(({ id, title, comment }) => (
          <a href={`#${id}`} title={firstSentence(comment?.summary)}>
            {title}
          </a>
        )),
        " ",
      )}
    </dd>,
  ];
  return (
    <section class="overview" aria-label="Overview">
      {parts.map((part) => (
        <details class={part.kind} open={sizeOf(part) <= 80}>
          <summary>
            {part.title} <small>{sizeOf(part)}</small>
          </summary>
          <dl class={isGrouped(part) ? undefined : "flat"}>{part.groups.map((group) => row(part, group))}</dl>
        </details>
      ))}
    </section>
  );
}

function legend(): JSX.Element {
  return (
    <p class="legend">
      In a pattern, <code>[these words]</code> may be left out, <code>(this|that)</code> is a choice, and{" "}
      <code>%texts%</code> stands for values of that type. Under each pattern are one or two ways to write it.
    </p>
  );
}

function obstacleNote(trial: Trial | undefined): JSX.Children {
  if (!trial || !("obstacle" in trial)) return "";
  const reason = trial.obstacle.split("`").map((text, index) => (index % 2 ? <code>{text}</code> : text));
  return <p class="legend">These examples cannot be tried here, as {reason}.</p>;
}

function sidebar(links: Links, current: Chapter | undefined, parts: readonly Part[]): JSX.Element {
  const { chapters } = links.reference;
  const below = (part: Part): JSX.Element[] =>
    isGrouped(part)
      ? part.groups.map(({ id, name }) => <a href={`#${id}`}>{name}</a>)
      : part.groups[0].entries.map(({ id, title }) => <a href={`#${id}`}>{title}</a>);
  return (
    <nav aria-label="Contents">
      {chapters.length > 1 ? (
        <div class="addons">
          {chapters.map((chapter) => (
            <a href={links.pageOf(chapter)} aria-current={chapter === current ? "page" : undefined}>
              {chapter.name}
            </a>
          ))}
        </div>
      ) : (
        ""
      )}
      {parts.map((part) => (
        <div class={`part ${part.kind}`}>
          <a href={`#${part.id}`}>
            {part.title} <small>{sizeOf(part)}</small>
          </a>
          <div>{below(part)}</div>
        </div>
      ))}
    </nav>
  );
}

function page(
  links: Links,
  chapter: Chapter | undefined,
  parts: readonly Part[],
  intro: JSX.Children,
  trial?: Trial,
): string {
  const { title, version, chapters } = links.reference;
  const section = (part: Part): JSX.Element => (
    <section>
      <h2 id={part.id}>{part.title}</h2>
      {part.groups.map(({ id, name, entries }) => [
        isGrouped(part) ? <h3 id={id}>{name}</h3> : "",
        entries.map((entry) => entryCard(entry, links)),
      ])}
    </section>
  );
  const html = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${chapter && chapters.length > 1 ? `${chapter.name} · ` : ""}${title} syntax`}</title>
        <link rel="stylesheet" href="assets/style.css" />
        <link rel="stylesheet" href="assets/playground.css" />
        <script src="assets/theme.js" />
        <script src="assets/entries.js" defer />
        <script src="assets/search.js" defer />
        <script src="assets/examples.js" defer />
      </head>
      <body>
        <header class="bar">
          <a class="brand" href={HOME}>
            {title} <small>{version ? `${version} syntax` : "syntax"}</small>
          </a>
          <input id="search.box" type="search" placeholder="Search the syntax" aria-label="Search" autocomplete="off" />
          <button id="theme.switch" type="button" aria-label="Switch between light and dark">
            ◐
          </button>
          <div id="search.results" class="results" aria-live="polite" hidden />
        </header>
        {sidebar(links, chapter, parts)}
        <main data-addons={trial && "addons" in trial ? JSON.stringify(trial.addons) : undefined}>
          {[intro, parts.map(section)]}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>\n${JSX.renderElement(html)}\n`;
}
