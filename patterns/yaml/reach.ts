// Which files a script may touch. All is decided by names and by `stat`: merely opening the store's file and closing it
// again would release the process's lock on it.
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { decode, type Engine, quote, ScriptError } from "skriptkit";

/** The names of a project's own files and folders, whether they exist yet or not. */
const RESERVED: readonly (readonly [name: RegExp, what: string])[] = [
  [/^(skript\.config\.json|\.env(\..*)?|\.npmrc|\.git|\.github|\.vscode)$/, "part of the project's configuration"],
  [/\.(sk|msc|nms)$/, "a script"],
  [/\.([cm]?[jt]sx?|node|wasm|bytecode)$|^(node_modules|(package|package-lock|tsconfig)\.json)$/, "addons' code"],
  [/^variables\.(db|lock|csv)\b/, "the store of variables"],
];

/** The working folder may be a whole server, so a search for links gives up after this many names, the nearest first. */
const MOST_SEARCHED = 20_000;
const MOST_LINKS_FOLLOWED = 40;

/** What a path is, if a part of it is reserved. Some systems ignore letter case, a `:stream`, and dots at the end. */
function reservedAs(path: string): string | undefined {
  const parts = path.normalize("NFKC").toLowerCase().split(sep);
  const names = parts.map((part) => part.replace(/:.*/s, "").replace(/(?<![. ])[. ]+$/, ""));
  return RESERVED.find(([form]) => names.some((name) => form.test(name)))?.[1];
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A path with its links followed. Its last parts need not exist yet. */
function realPath(path: string): string {
  if (fs.lstatSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** The same for a link that may lead to nothing yet. */
function targetOf(link: string): string {
  let path = link;
  for (
    let count = 0;
    count < MOST_LINKS_FOLLOWED && fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    count++
  )
    path = resolve(realPath(dirname(path)), fs.readlinkSync(path));
  return realPath(path);
}

function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** Each name under a folder, breadth first, without going through links or into reserved folders. */
function* entriesUnder(root: string): Generator<[path: string, entry: fs.Dirent]> {
  const folders = [root];
  let count = 0;
  for (const folder of folders) {
    for (const entry of attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !reservedAs(entry.name)) folders.push(path);
      yield [path, entry];
      count++;
    }
    if (count > MOST_SEARCHED) return;
  }
}

const statOf = (path: string): fs.BigIntStats | undefined => attempt(() => fs.statSync(path, { bigint: true }));

const outOfReach = (name: string, reason: string): ScriptError =>
  new ScriptError({ code: "yaml-path", message: `${quote(name)} ${reason}` });

const reserved = (name: string, what: string): ScriptError =>
  outOfReach(name, `is out of reach of scripts, as it is ${what}`);

/** The files of one folder, less those that belong to the project itself. */
export class Reach {
  /** The project's own files that go by other names. Scripts cannot make links, so they are looked for once. */
  private renamed: [target: string, what: string][] | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly folder: string,
  ) {}

  /**
   * The one true name of the file that a script's path stands for. Scripts written on Windows may use `\`.
   * @throws ScriptError if that is outside the folder, or reserved
   */
  locate(name: string): string {
    const root = realPath(resolve(this.folder));
    const written = resolve(root, name.replaceAll("\\", "/"));
    const real = isWithin(root, written) ? realPath(written) : written;
    if (!isWithin(root, real))
      throw outOfReach(name, `leads out of the working folder${real === written ? "" : " by a link"}`);
    const what = reservedAs(relative(root, written)) ?? reservedAs(relative(root, real));
    if (what) throw reserved(name, what);
    return real;
  }

  /**
   * Call this before a file that `locate` gave is read, written or deleted.
   * @throws ScriptError if it is one of the project's own files by another name
   */
  checkOtherNames(name: string, path: string): void {
    const root = realPath(resolve(this.folder));
    this.renamed ??= [...[...new Set([root, process.cwd()])].flatMap(reservedLinksUnder), ...addonFiles()];
    const [, what] = this.renamed.find(([target]) => isWithin(target, path)) ?? [];
    if (what) throw reserved(name, what);

    const own = statOf(path);
    if (!own?.isFile()) return;
    const isSame = (other: fs.BigIntStats | undefined): boolean => other?.ino === own.ino && other.dev === own.dev;
    if (this.engine.scripts.some((script) => isSame(statOf(script.name)))) throw reserved(name, "a script");
    if (openFileStats().some(isSame)) throw reserved(name, "in use by this program");
    if (own.nlink === 1n) return;
    // A hard link does not tell its other names, so each must be found and be harmless.
    const names = [...entriesUnder(root)].filter(([other, entry]) => entry.isFile() && isSame(statOf(other)));
    const isHarmless = ([other]: (typeof names)[number]): boolean =>
      !reservedAs(basename(other)) && !this.renamed?.some(([target]) => isWithin(target, other));
    if (names.filter(isHarmless).length < own.nlink)
      throw outOfReach(name, "is a hard link to a file that is out of reach of scripts");
  }
}

function reservedLinksUnder(root: string): [target: string, what: string][] {
  return [...entriesUnder(root)].flatMap(([path, entry]): [string, string][] => {
    const what = entry.isSymbolicLink() && reservedAs(entry.name);
    const target = what && attempt(() => targetOf(path));
    return what && target ? [[target, what]] : [];
  });
}

/** The file of an addon may have any ending, so those that the config and the command line name are reserved too. */
function addonFiles(): [target: string, what: string][] {
  const configured: unknown = attempt(() => JSON.parse(decode(fs.readFileSync("skript.config.json")).text).addons);
  const flagged = process.argv.flatMap((word, at, words) =>
    words[at - 1] === "--addon" ? word : (/^--addon=(.+)/s.exec(word)?.[1] ?? []),
  );
  return [configured ?? [], flagged]
    .flat()
    .map(String)
    .filter((name) => statOf(name)?.isFile())
    .map((name) => [realPath(resolve(name)), "addons' code"]);
}

/** The files that this process holds open, such as the store wherever it is. Windows has no such list, and needs none. */
const openFileStats = (): (fs.BigIntStats | undefined)[] =>
  (attempt(() => fs.readdirSync("/dev/fd")) ?? []).map((descriptor) =>
    attempt(() => fs.fstatSync(Number(descriptor), { bigint: true })),
  );
